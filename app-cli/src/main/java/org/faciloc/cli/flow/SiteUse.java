package org.faciloc.cli.flow;

/**
 * An open site in one stage.
 *
 * @param site its position among the problem's sites
 * @param copies the copies standing then, whenever they were bought
 * @param load the demand that it serves
 * @param clients how many clients that demand comes from
 */
public record SiteUse(int site, int copies, double load, int clients) {}
