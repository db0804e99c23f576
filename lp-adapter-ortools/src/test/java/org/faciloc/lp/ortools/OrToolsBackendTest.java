package org.faciloc.lp.ortools;

import org.faciloc.lp.LpBackend;
import org.faciloc.lp.contract.LpBackendContract;

class OrToolsBackendTest extends LpBackendContract {
  @Override
  protected LpBackend backend() {
    return new OrToolsBackend();
  }
}
