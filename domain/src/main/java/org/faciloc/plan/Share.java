package org.faciloc.plan;

/**
 * The part of a client's demand that one site serves. All three are positions in the problem's
 * lists.
 *
 * @param stage the scenario or period; 0 if there are none
 * @param client who is served
 * @param site who serves
 * @param share above 0, and at most 1
 */
public record Share(int stage, int client, int site, double share) {}
