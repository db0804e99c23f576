package org.faciloc.cli.flow;

/**
 * An existing site that closes.
 *
 * @param site its position among the problem's sites
 * @param stage the period at whose start it closes; 0 without periods
 */
public record Closing(int site, int stage) {}
