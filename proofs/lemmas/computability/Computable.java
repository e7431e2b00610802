package org.fibra.kernel;

/**
 * What is computable (sections 4 and 5 of the paper). An exact agent outputs frequencies or multiplicities. To compute
 * f, it applies f to any vector w that has them. The inputs are such a vector, so there is one.
 */
final /*@ nullable_by_default @*/ class Computable {
  private Computable() {}

  /*@ static model boolean isOver(\seq w, \bigint values) {
        return 0 < w.length && (\forall \bigint k; 0 <= k && k < w.length; 0 <= (\bigint) w[k] && (\bigint) w[k]
            < values);
      } @*/

  // For each value, what ExactOutputs.denominator returns.
  /*@ static model boolean areDenominators(ExactAgent agent, \bigint bound, \seq q, \bigint values) {
        return (\forall \bigint x; 0 <= x && x < values;
            AgentSpec.isDenominator(AgentSpec.massOf(agent, 2 + x), AgentSpec.massOf(agent, 0), bound, (\bigint) q[x]));
      } @*/

  /*@ static model boolean outputsFrequenciesOf(ExactAgent agent, \seq q, \seq w, \bigint values) {
        return (\forall \bigint x; 0 <= x && x < values; 0 < (\bigint) q[x]
            && Spec.nearest(AgentSpec.massOf(agent, 2 + x), AgentSpec.massOf(agent, 0), (\bigint) q[x]) * w.length
            == Vectors.count(w, x, w.length) * (\bigint) q[x]);
      } @*/

  // The agent counts against entry k, which that many agents start with: 0 for all of them, and 1 for the leaders.
  /*@ static model boolean outputsMultisetOf(ExactAgent agent, \bigint k, \bigint many, \seq w, \bigint values) {
        return (\forall \bigint x; 0 <= x && x < values;
            Spec.nearest(AgentSpec.massOf(agent, 2 + x), AgentSpec.massOf(agent, k), many)
            == Vectors.count(w, x, w.length));
      } @*/

  /** A run on one strongly connected graph, of diameter at most d, is a run in the sense of the lemmas below. */
  //@ normal_behavior
  //@   requires Executions.isExecution(graphs, schedule, n, states, t) && graphs.length == 1
  //@       && Networks.isStronglyConnected(graphs[0], n, d);
  //@   requires (\forall int v; 0 <= v && v < n;
  //@       AgentSpec.isStart(Executions.at(states, 0)[v], (\bigint) input[v], (\bigint) leader[v] == 1));
  //@   ensures Exactness.isRun(graphs, schedule, n, d, input, leader, states, t);
  //@   assignable \strictly_nothing;
  static boolean staticRunsAreRuns(
      Graph[] graphs, \seq schedule, \bigint n, \bigint d, \seq input, \seq leader, \seq states, \bigint t) {
    Networks.staticDiameter(graphs, schedule, n, d, t);
    return true;
  }

  /** With no help, every agent has the value of any frequency-based function in every round from settling(n, d) on. */
  //@ normal_behavior
  //@   requires Exactness.isRun(graphs, schedule, n, d, input, leader, states, t) && Exactness.settling(n, d) <= t
  //@       && 0 <= v && v < n;
  //@   requires input.length == n && isOver(input, values)
  //@       && areDenominators(Executions.at(states, t)[v], Executions.at(states, t)[v].rounds, q, values);
  //@   ensures outputsFrequenciesOf(Executions.at(states, t)[v], q, input, values);
  //@   ensures isOver(w, values) && outputsFrequenciesOf(Executions.at(states, t)[v], q, w, values)
  //@       && Vectors.isFrequencyBased() ==> Vectors.f(w) == Vectors.f(input);
  //@   assignable \strictly_nothing;
  static boolean withNoHelp(
      Graph[] graphs, \seq schedule, \bigint n, \bigint d, \seq input, \seq leader, \seq states, \bigint t, \bigint v,
      \bigint values, \seq q, \seq w) {
    //@ assert 0 <= (\bigint) input[0] && (\bigint) input[0] < values;
    //@ loop_invariant 0 <= x && x <= values;
    //@ loop_invariant outputsFrequenciesOf(Executions.at(states, t)[v], q, input, x);
    //@ assignable \strictly_nothing;
    //@ decreases values - x;
    for (\bigint x = 0; x < values; x = x + 1) {
      //@ ghost \bigint below; set below = (\bigint) q[x];
      //@ ghost boolean step1 = Exactness.withNoHelp(graphs, schedule, n, d, input, leader, states, t, v, x, below);
      /*@ assert Spec.nearest(AgentSpec.massOf(Executions.at(states, t)[v], 2 + x),
              AgentSpec.massOf(Executions.at(states, t)[v], 0), below) * input.length
              == Vectors.count(input, x, input.length) * below; @*/
    }
    //@ ghost ExactAgent own; set own = Executions.at(states, t)[v];
    /*@ ghost boolean read; set read = isOver(w, values)
            && outputsFrequenciesOf(Executions.at(states, t)[v], q, w, values) && Vectors.isFrequencyBased(); @*/
    //@ ghost boolean step2 = read && frequenciesDecide(own, q, input, w, values);
    return true;
  }

  /** With a bound N on the size: the same, once 2^j exceeds 2 N^2. */
  //@ normal_behavior
  //@   requires Exactness.isRun(graphs, schedule, n, d, input, leader, states, t) && n <= bound
  //@       && Exactness.isLate(n, d, t, j, 2 * bound * bound) && 0 <= v && v < n;
  //@   requires input.length == n && isOver(input, values)
  //@       && areDenominators(Executions.at(states, t)[v], bound, q, values);
  //@   ensures outputsFrequenciesOf(Executions.at(states, t)[v], q, input, values);
  //@   ensures isOver(w, values) && outputsFrequenciesOf(Executions.at(states, t)[v], q, w, values)
  //@       && Vectors.isFrequencyBased() ==> Vectors.f(w) == Vectors.f(input);
  //@   assignable \strictly_nothing;
  static boolean withABound(
      Graph[] graphs, \seq schedule, \bigint n, \bigint d, \seq input, \seq leader, \seq states, \bigint t,
      \bigint bound, \bigint j, \bigint v, \bigint values, \seq q, \seq w) {
    //@ assert 0 <= (\bigint) input[0] && (\bigint) input[0] < values;
    //@ loop_invariant 0 <= x && x <= values;
    //@ loop_invariant outputsFrequenciesOf(Executions.at(states, t)[v], q, input, x);
    //@ assignable \strictly_nothing;
    //@ decreases values - x;
    for (\bigint x = 0; x < values; x = x + 1) {
      //@ ghost \bigint below; set below = (\bigint) q[x];
      /*@ ghost boolean step1 = Exactness.withABound(graphs, schedule, n, d, input, leader, states, t, bound, j, v, x,
              below); @*/
      /*@ assert Spec.nearest(AgentSpec.massOf(Executions.at(states, t)[v], 2 + x),
              AgentSpec.massOf(Executions.at(states, t)[v], 0), below) * input.length
              == Vectors.count(input, x, input.length) * below; @*/
    }
    //@ ghost ExactAgent own; set own = Executions.at(states, t)[v];
    /*@ ghost boolean read; set read = isOver(w, values)
            && outputsFrequenciesOf(Executions.at(states, t)[v], q, w, values) && Vectors.isFrequencyBased(); @*/
    //@ ghost boolean step2 = read && frequenciesDecide(own, q, input, w, values);
    return true;
  }

  /** With the size known, every agent has the value of any multiset-based function once 2^j exceeds 2 n. */
  //@ normal_behavior
  //@   requires Exactness.isRun(graphs, schedule, n, d, input, leader, states, t)
  //@       && Exactness.isLate(n, d, t, j, 2 * n) && 0 <= v && v < n;
  //@   requires input.length == n && isOver(input, values);
  //@   ensures 0 < AgentSpec.massOf(Executions.at(states, t)[v], 0)
  //@       && outputsMultisetOf(Executions.at(states, t)[v], 0, n, input, values);
  //@   ensures isOver(w, values) && outputsMultisetOf(Executions.at(states, t)[v], 0, n, w, values)
  //@       && Vectors.isMultisetBased() ==> Vectors.f(w) == Vectors.f(input);
  //@   assignable \strictly_nothing;
  static boolean withTheSize(
      Graph[] graphs, \seq schedule, \bigint n, \bigint d, \seq input, \seq leader, \seq states, \bigint t, \bigint j,
      \bigint v, \bigint values, \seq w) {
    //@ assert 0 <= (\bigint) input[0] && (\bigint) input[0] < values;
    //@ ghost boolean step1 = Exactness.withTheSize(graphs, schedule, n, d, input, leader, states, t, j, v, 0);
    //@ loop_invariant 0 <= x && x <= values;
    //@ loop_invariant outputsMultisetOf(Executions.at(states, t)[v], 0, n, input, x);
    //@ assignable \strictly_nothing;
    //@ decreases values - x;
    for (\bigint x = 0; x < values; x = x + 1) {
      //@ ghost boolean step2 = Exactness.withTheSize(graphs, schedule, n, d, input, leader, states, t, j, v, x);
    }
    //@ ghost ExactAgent own; set own = Executions.at(states, t)[v];
    /*@ ghost boolean read; set read = isOver(w, values)
            && outputsMultisetOf(Executions.at(states, t)[v], 0, n, w, values) && Vectors.isMultisetBased(); @*/
    //@ ghost boolean step3 = read && multisetDecides(own, 0, n, input, w, values);
    return true;
  }

  /** With a known number of leaders: the same, once 2^j exceeds 8 n^2. */
  //@ normal_behavior
  //@   requires Exactness.isRun(graphs, schedule, n, d, input, leader, states, t)
  //@       && leaders == Vectors.count(leader, 1, n) && 0 < leaders;
  //@   requires Exactness.isLate(n, d, t, j, 8 * n * n) && 0 <= v && v < n && input.length == n
  //@       && isOver(input, values);
  //@   ensures 0 < AgentSpec.massOf(Executions.at(states, t)[v], 1)
  //@       && outputsMultisetOf(Executions.at(states, t)[v], 1, leaders, input, values);
  //@   ensures isOver(w, values) && outputsMultisetOf(Executions.at(states, t)[v], 1, leaders, w, values)
  //@       && Vectors.isMultisetBased() ==> Vectors.f(w) == Vectors.f(input);
  //@   assignable \strictly_nothing;
  static boolean withLeaders(
      Graph[] graphs, \seq schedule, \bigint n, \bigint d, \seq input, \seq leader, \seq states, \bigint t,
      \bigint leaders, \bigint j, \bigint v, \bigint values, \seq w) {
    //@ assert 0 <= (\bigint) input[0] && (\bigint) input[0] < values;
    //@ ghost boolean step1 = Exactness.withLeaders(graphs, schedule, n, d, input, leader, states, t, leaders, j, v, 0);
    //@ loop_invariant 0 <= x && x <= values;
    //@ loop_invariant outputsMultisetOf(Executions.at(states, t)[v], 1, leaders, input, x);
    //@ assignable \strictly_nothing;
    //@ decreases values - x;
    for (\bigint x = 0; x < values; x = x + 1) {
      /*@ ghost boolean step2 = Exactness.withLeaders(graphs, schedule, n, d, input, leader, states, t, leaders, j, v,
              x); @*/
    }
    //@ ghost ExactAgent own; set own = Executions.at(states, t)[v];
    /*@ ghost boolean read; set read = isOver(w, values)
            && outputsMultisetOf(Executions.at(states, t)[v], 1, leaders, w, values) && Vectors.isMultisetBased(); @*/
    //@ ghost boolean step3 = read && multisetDecides(own, 1, leaders, input, w, values);
    return true;
  }

  //@ normal_behavior
  //@   requires isOver(w, values) && n == w.length;
  //@   ensures (\forall \bigint x; x < 0 || values <= x; Vectors.count(w, x, w.length) == 0);
  //@   assignable \strictly_nothing;
  static boolean othersAreAbsent(\seq w, \bigint n, \bigint values) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint x; x < 0 || values <= x; Vectors.count(w, x, k) == 0);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
    }
    return true;
  }

  //@ normal_behavior
  //@   requires isOver(v, values) && outputsFrequenciesOf(agent, q, v, values) && Vectors.isFrequencyBased();
  //@   requires isOver(w, values) && outputsFrequenciesOf(agent, q, w, values);
  //@   ensures Vectors.f(w) == Vectors.f(v);
  //@   assignable \strictly_nothing;
  static boolean frequenciesDecide(ExactAgent agent, \seq q, \seq v, \seq w, \bigint values) {
    //@ ghost \bigint n; set n = v.length;
    //@ ghost \bigint m; set m = w.length;
    //@ assert 0 <= (\bigint) v[0] && (\bigint) v[0] < values;
    //@ loop_invariant 0 <= x && x <= values;
    //@ loop_invariant (\forall \bigint y; 0 <= y && y < x; Vectors.count(v, y, n) * m == Vectors.count(w, y, m) * n);
    //@ assignable \strictly_nothing;
    //@ decreases values - x;
    for (\bigint x = 0; x < values; x = x + 1) {
      //@ ghost \bigint below; set below = (\bigint) q[x];
      /*@ ghost \bigint above; set above = Spec.nearest(AgentSpec.massOf(agent, 2 + x), AgentSpec.massOf(agent, 0),
              below); @*/
      //@ ghost \bigint ours; set ours = Vectors.count(v, x, n);
      //@ ghost \bigint theirs; set theirs = Vectors.count(w, x, m);
      //@ ghost boolean step1 = Arithmetic.scaleEqual(above * n, ours * below, m);
      //@ ghost boolean step2 = Arithmetic.scaleEqual(above * m, theirs * below, n);
      //@ ghost boolean step3 = Arithmetic.cancelEqual(ours * m, theirs * n, below);
    }
    //@ ghost boolean step4 = othersAreAbsent(v, n, values);
    //@ ghost boolean step5 = othersAreAbsent(w, m, values);
    //@ assert Vectors.haveEqualFrequencies(v, w) && Vectors.isVector(v) && Vectors.isVector(w);
    return true;
  }

  /*@ static model \bigint counted(\seq w, \bigint end, \bigint values) {
        return (\sum int x; 0 <= x && x < values; Vectors.count(w, x, end));
      } @*/

  //@ normal_behavior
  //@   requires isOver(w, values) && n == w.length;
  //@   ensures counted(w, n, values) == n;
  //@   assignable \strictly_nothing;
  static boolean countsAddUp(\seq w, \bigint n, \bigint values) {
    //@ assert 0 <= (\bigint) w[0] && (\bigint) w[0] < values;
    //@ loop_invariant 0 <= y && y <= values;
    //@ loop_invariant counted(w, 0, y) == 0;
    //@ assignable \strictly_nothing;
    //@ decreases values - y;
    for (\bigint y = 0; y < values; y = y + 1) {
    }
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant counted(w, k, values) == k;
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ loop_invariant 0 <= x && x <= values;
      //@ loop_invariant counted(w, k + 1, x) == counted(w, k, x) + ((\bigint) w[k] < x ? 1 : 0);
      //@ assignable \strictly_nothing;
      //@ decreases values - x;
      for (\bigint x = 0; x < values; x = x + 1) {
        //@ assert Vectors.count(w, x, k + 1) == Vectors.count(w, x, k) + ((\bigint) w[k] == x ? 1 : 0);
      }
    }
    return true;
  }

  //@ normal_behavior
  //@   requires isOver(v, values) && outputsMultisetOf(agent, k, many, v, values) && Vectors.isMultisetBased();
  //@   requires isOver(w, values) && outputsMultisetOf(agent, k, many, w, values);
  //@   ensures Vectors.f(w) == Vectors.f(v);
  //@   assignable \strictly_nothing;
  static boolean multisetDecides(ExactAgent agent, \bigint k, \bigint many, \seq v, \seq w, \bigint values) {
    //@ ghost \bigint n; set n = v.length;
    //@ ghost \bigint m; set m = w.length;
    //@ ghost boolean step1 = othersAreAbsent(v, n, values);
    //@ ghost boolean step2 = othersAreAbsent(w, m, values);
    //@ ghost boolean step3 = countsAddUp(v, n, values);
    //@ ghost boolean step4 = countsAddUp(w, m, values);
    //@ assert counted(v, n, values) == counted(w, m, values);
    //@ assert Vectors.haveOneMultiset(v, w) && Vectors.isVector(v) && Vectors.isVector(w);
    return true;
  }
}
