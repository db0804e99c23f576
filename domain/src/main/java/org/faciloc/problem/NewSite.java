package org.faciloc.problem;

/**
 * A site that a plan has placed at a point of its own choice.
 *
 * @param site its id, location and terms
 * @param nearest the nearest client or listed site that has a name; if none has, the nearest of all
 * @param distance how far away that is
 */
public record NewSite(Site site, Place nearest, double distance) {}
