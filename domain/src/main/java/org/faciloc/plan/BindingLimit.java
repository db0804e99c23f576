package org.faciloc.plan;

/**
 * A limit that a plan has reached, or so nearly that it can go no further.
 *
 * @param field the rule, by its field in an instance file, such as {@code maxSites}
 * @param subject the id of the group or the site that it is about; else empty
 * @param used the plan's figure where it comes nearest: sites, load, money, a distance or a share
 *     of demand
 * @param limit the rule's figure, in the same unit
 * @param upper whether the limit is a most, and not a least
 */
public record BindingLimit(
    String field, String subject, double used, double limit, boolean upper) {}
