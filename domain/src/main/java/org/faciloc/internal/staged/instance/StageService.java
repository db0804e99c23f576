package org.faciloc.internal.staged.instance;

import java.util.List;
import org.faciloc.internal.model.rule.Limits;
import org.faciloc.internal.staged.instance.StagedInstance.Shape;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;

/**
 * The assignment of one stage: the copies that it needs, what it costs, and whether it obeys the
 * rules on service.
 */
final class StageService {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Shares that miss 1 by no more than this make a whole. */
  private static final double SHARE_SLACK = 1e-10;

  private final StagedInstance instance;
  private final int t;
  private final int[] site;
  private final List<Share> shares;
  private final double[] amount;
  private final double[] load;
  private double far;

  StageService(StagedInstance instance, int t, int[] site, List<Share> shares) {
    this.instance = instance;
    this.t = t;
    this.site = site;
    this.shares = shares;
    amount = instance.amount[t];
    load = new double[instance.sites];
    for (int j = 0, q = t * instance.clients; j < instance.clients; j++, q++) {
      if (amount[j] > 0 && site[q] != Plan.UNSERVED) {
        load[site[q]] += amount[j];
      }
    }
    shares.forEach(part -> load[part.site()] += part.share() * amount[part.client()]);
  }

  /** Buys in this stage what the loads lack. */
  void addCopies(int[] copies) {
    for (int i = 0, f = (1 + t) * instance.sites; i < instance.sites; i++, f++) {
      int needed = instance.network.copiesFor(i, load[i]);
      if (instance.shape == Shape.SINGLE) {
        copies[i] = Math.max(copies[i], needed);
      } else if (instance.shape == Shape.SCENARIOS) {
        copies[f] = Math.max(0, needed - copies[i]);
      } else if (needed > 0) {
        copies[f] += Math.max(0, needed - Holdings.in(instance, copies, t, i));
      }
    }
  }

  /** A sum plus the cost of service; infinite if a rule is broken. */
  double plusCost(double sum, int[] copies) {
    ServiceCosts[] costs = new ServiceCosts[instance.sites];
    for (int i = 0; i < instance.sites; i++) {
      double least = instance.minLoad(t, i) * (1 - Limits.SLACK / 2);
      if (load[i] < least && Holdings.in(instance, copies, t, i) > 0) {
        return NEVER;
      }
      costs[i] = instance.costs(t, load[i] > 0 ? Holdings.servingPlace(instance, copies, t, i) : 0);
    }
    double cost = sum;
    double[] served = new double[shares.isEmpty() ? 0 : instance.clients];
    for (Share part : shares) {
      served[part.client()] += part.share();
      cost += serve(costs, copies, part.site(), part.client(), part.share());
    }
    for (int j = 0; j < instance.clients; j++) {
      double rest = shares.isEmpty() ? 1 : 1 - served[j];
      if (amount[j] > 0 && rest > SHARE_SLACK) {
        cost += serve(costs, copies, site[t * instance.clients + j], j, rest);
      }
    }
    return instance.limits.nearShare > 0 && far > instance.farAllowance(t) ? NEVER : cost;
  }

  private double serve(ServiceCosts[] costs, int[] copies, int i, int j, double share) {
    far += i == Plan.UNSERVED || instance.isFar(costs[i], i, j) ? share * amount[j] : 0;
    double rate =
        i == Plan.UNSERVED
            ? instance.network.penalty[j]
            : instance.network.periodCosts == null
                ? costs[i].rate(i, j)
                : generalRate(copies, i, j);
    return share * instance.weight(t, j) * rate;
  }

  /** With general costs, each client has its own best opening of a site. */
  private double generalRate(int[] copies, int i, int j) {
    double rate = NEVER;
    for (int layer : instance.serving[t]) {
      if (copies[layer * instance.sites + i] > 0) {
        rate = Math.min(rate, instance.costs(t, layer).rate(i, j));
      }
    }
    return rate;
  }
}
