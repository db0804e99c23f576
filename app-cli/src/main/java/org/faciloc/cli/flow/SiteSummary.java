package org.faciloc.cli.flow;

/**
 * A site that is open at some time, averaged over the stages.
 *
 * @param site its position among the problem's sites
 * @param firstStage the first stage in which it is open
 * @param shareOpen the chance of the scenarios, or the share of the periods, in which it is open
 * @param copies the mean number of copies standing
 * @param load the mean demand served
 * @param peakLoad the most demand served in one stage
 * @param peakCopies the most copies standing in one stage
 */
public record SiteSummary(
    int site,
    int firstStage,
    double shareOpen,
    double copies,
    double load,
    double peakLoad,
    int peakCopies) {

  static SiteSummary of(SiteUse use, int stage, double share) {
    return new SiteSummary(
        use.site(),
        stage,
        share,
        share * use.copies(),
        share * use.load(),
        use.load(),
        use.copies());
  }

  SiteSummary plus(SiteSummary later) {
    return new SiteSummary(
        site,
        firstStage,
        shareOpen + later.shareOpen,
        copies + later.copies,
        load + later.load,
        Math.max(peakLoad, later.peakLoad),
        Math.max(peakCopies, later.peakCopies));
  }
}
