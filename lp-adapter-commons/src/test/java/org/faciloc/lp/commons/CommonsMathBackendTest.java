package org.faciloc.lp.commons;

import org.faciloc.lp.LpBackend;
import org.faciloc.lp.contract.LpBackendContract;

class CommonsMathBackendTest extends LpBackendContract {
  @Override
  protected LpBackend backend() {
    return new CommonsMathBackend();
  }
}
