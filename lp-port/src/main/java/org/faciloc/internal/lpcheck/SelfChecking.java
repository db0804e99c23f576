package org.faciloc.internal.lpcheck;

/** Marks the models of Faciloc's own adapters, which check their engine's answers themselves. */
public interface SelfChecking {}
