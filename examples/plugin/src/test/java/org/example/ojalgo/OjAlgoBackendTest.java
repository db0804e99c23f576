package org.example.ojalgo;

import org.faciloc.lp.LpBackend;
import org.faciloc.lp.contract.LpBackendContract;

class OjAlgoBackendTest extends LpBackendContract {
  @Override
  protected LpBackend backend() {
    return new OjAlgoBackend();
  }
}
