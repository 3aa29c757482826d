package org.idae.internal.studies.timefit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.idae.internal.api.dynamics.Leg;

/** The legs of an experiment, each with the time at which it starts. */
final class Schedule {
  private final List<Leg> legs = new ArrayList<>();
  private final List<Double> starts = new ArrayList<>();
  private double stretch = 1;

  void add(double start, Leg leg) {
    starts.add(start);
    legs.add(leg);
  }

  List<Leg> legs() {
    return legs;
  }

  /** The leg of a time. The instant between two legs belongs to the earlier. */
  int legAt(double time) {
    int found = Collections.binarySearch(starts, time);
    return Math.max(0, found >= 0 ? found - 1 : -found - 2);
  }

  /** The time since a leg began. */
  double age(int leg, double time) {
    return stretch * (time - starts.get(leg));
  }

  double potential(double time) {
    int leg = legAt(time);
    return legs.get(leg).potential(age(leg, time));
  }

  /** dE/dt in V/s. */
  double rate(double time) {
    Leg leg = legs.get(legAt(time));
    return leg.from() == leg.to() ? 0 : (leg.to() - leg.from()) / leg.duration();
  }

  /** The same, with every leg taking so many times as long. Times stay those of this clock. */
  Schedule slowed(double factor) {
    Schedule slow = new Schedule();
    slow.stretch = factor;
    for (int k = 0; k < legs.size(); k++) {
      Leg leg = legs.get(k);
      slow.add(
          starts.get(k),
          new Leg(leg.from(), leg.to(), factor * leg.duration(), factor * leg.earliest()));
    }
    return slow;
  }

  double duration() {
    return legs.stream().mapToDouble(Leg::duration).sum();
  }
}
