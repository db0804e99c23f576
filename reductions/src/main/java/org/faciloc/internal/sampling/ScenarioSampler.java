package org.faciloc.internal.sampling;

import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.faciloc.analysis.Forecast;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.problem.Amounts;
import org.faciloc.problem.Client;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;

/** Draws equally likely scenarios. Each depends only on the seed, the purpose and its position. */
public final class ScenarioSampler {
  /** What a sample is for. One seed gives independent samples for the two. */
  public enum Purpose {
    PLANNING,
    TESTING
  }

  private final List<Client> clients;
  private final Forecast forecast;
  private final GaussianField field;
  private final OutageSampler outages;
  private final double logVariance;
  private final double appearsBelow;

  /** Prepares to draw around a problem's demands. */
  public ScenarioSampler(Problem problem, Forecast forecast) {
    clients = problem.clients();
    outages = new OutageSampler(problem, forecast);
    this.forecast = forecast;
    boolean varies = forecast.variation() > 0 || forecast.appearance() < 1;
    field = new GaussianField(clients, varies ? forecast.correlationDistance() : 0);
    logVariance = FastMath.log1p(forecast.variation() * forecast.variation());
    appearsBelow = new NormalDistribution().inverseCumulativeProbability(forecast.appearance());
  }

  /** Draws this many scenarios with the run's seed, on its workers. */
  public List<Scenario> draw(int count, Purpose purpose, Run run) {
    if (count < 1) {
      throw new InvalidProblemException(
          "the number of scenarios to draw is " + count + ", but it must be 1 or more");
    }
    long seed = run.options().seed();
    int stream = purpose == Purpose.PLANNING ? 0 : 1;
    Scenario[] drawn = new Scenario[count];
    run.workers()
        .forEach(
            count,
            k -> {
              int[] key = {(int) (seed >> 32), (int) seed, stream, k};
              RandomGenerator random = new MersenneTwister(key);
              Amounts demand = demand(random);
              drawn[k] =
                  Scenario.of("s" + (k + 1), 1.0 / count, demand)
                      .withInflation(forecast.inflation())
                      .withDown(outages.draw(random));
            });
    return List.of(drawn);
  }

  private Amounts demand(RandomGenerator random) {
    double[] size = field.draw(random);
    double[] presence = forecast.appearance() < 1 ? field.draw(random) : new double[size.length];
    double spread = Math.sqrt(logVariance);
    Amounts.Builder demand = Amounts.builder();
    for (int j = 0; j < size.length; j++) {
      Client client = clients.get(j);
      if (client.demand() > 0 && presence[j] < appearsBelow) {
        demand.add(client.id(), client.demand() * FastMath.exp(spread * size[j] - logVariance / 2));
      }
    }
    return demand.build();
  }
}
