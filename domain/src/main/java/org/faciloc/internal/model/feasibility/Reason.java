package org.faciloc.internal.model.feasibility;

/**
 * Why a problem has no plan, found without a search.
 *
 * @param fact what cannot be, with its figures
 * @param advice what it takes to end that; other rules may ask for more
 */
record Reason(String fact, String advice) {
  static final String PENALTY = "give the clients a penalty, so that they may go unserved";
}
