package org.fibra.kernel;

/**
 * From a stated round on, the kernel's exact agents output the exact frequencies or multiplicities (sections 5.4 and
 * 5.5 of the paper). Inputs are numbered from 0, and a leader is marked by a 1.
 */
final /*@ nullable_by_default @*/ class Exactness {
  private Exactness() {}

  // The n agents start from ExactAgent.start, and run t rounds on a network of dynamic diameter at most d.
  /*@ static model boolean isRun(
          Graph[] graphs, \seq schedule, \bigint n, \bigint d, \seq input, \seq leader, \seq states, \bigint t) {
        return Executions.isExecution(graphs, schedule, n, states, t) && Networks.hasDiameter(graphs, schedule, n, d, t)
            && (\forall int v; 0 <= v && v < n;
            AgentSpec.isStart(Executions.at(states, 0)[v], (\bigint) input[v], (\bigint) leader[v] == 1));
      } @*/

  // The round from which agents with no help are exact: h (h + 18), where h = d n^(d + 1).
  /*@ static model \bigint settling(\bigint n, \bigint d) {
        return Convergence.halving(n, d) * (Convergence.halving(n, d) + 18);
      } @*/

  // Round t comes after j halvings of the error, and 2^j exceeds the precision.
  /*@ static model boolean isLate(\bigint n, \bigint d, \bigint t, \bigint j, \bigint precision) {
        return 0 <= j && j * Convergence.halving(n, d) <= t && precision < Matrices.power(2, j);
      } @*/

  /**
   * With no help: in every round from settling(n, d) on, every agent outputs the exact frequency of every value. Here q
   * is what ExactOutputs.denominator returns, and the numerator what ExactOutputs.count does.
   */
  //@ normal_behavior
  //@   requires isRun(graphs, schedule, n, d, input, leader, states, t) && settling(n, d) <= t && 0 <= v && v < n
  //@       && 0 <= value;
  //@   requires AgentSpec.isDenominator(AgentSpec.massOf(Executions.at(states, t)[v], 2 + value),
  //@       AgentSpec.massOf(Executions.at(states, t)[v], 0), Executions.at(states, t)[v].rounds, q);
  //@   ensures 0 < q && 0 < AgentSpec.massOf(Executions.at(states, t)[v], 0);
  //@   ensures Spec.nearest(AgentSpec.massOf(Executions.at(states, t)[v], 2 + value),
  //@       AgentSpec.massOf(Executions.at(states, t)[v], 0), q) * n == Vectors.count(input, value, n) * q;
  //@   assignable \strictly_nothing;
  static boolean withNoHelp(
      Graph[] graphs, \seq schedule, \bigint n, \bigint d, \seq input, \seq leader, \seq states, \bigint t, \bigint v,
      \bigint value, \bigint q) {
    //@ ghost boolean step1 = isNearWithNoHelp(graphs, schedule, n, d, input, leader, states, t, v, value);
    //@ ghost \bigint y; set y = AgentSpec.massOf(Executions.at(states, t)[v], 2 + value);
    //@ ghost \bigint z; set z = AgentSpec.massOf(Executions.at(states, t)[v], 0);
    //@ ghost \bigint count; set count = Vectors.count(input, value, n);
    //@ ghost \bigint bound; set bound = Executions.at(states, t)[v].rounds;
    //@ ghost boolean step2 = recovers(y, z, count, n, bound, q);
    return true;
  }

  /** With a bound N on the size: the same, once 2^j exceeds 2 N^2. */
  //@ normal_behavior
  //@   requires isRun(graphs, schedule, n, d, input, leader, states, t) && n <= bound
  //@       && isLate(n, d, t, j, 2 * bound * bound) && 0 <= v && v < n && 0 <= value;
  //@   requires AgentSpec.isDenominator(AgentSpec.massOf(Executions.at(states, t)[v], 2 + value),
  //@       AgentSpec.massOf(Executions.at(states, t)[v], 0), bound, q);
  //@   ensures 0 < q && 0 < AgentSpec.massOf(Executions.at(states, t)[v], 0);
  //@   ensures Spec.nearest(AgentSpec.massOf(Executions.at(states, t)[v], 2 + value),
  //@       AgentSpec.massOf(Executions.at(states, t)[v], 0), q) * n == Vectors.count(input, value, n) * q;
  //@   assignable \strictly_nothing;
  static boolean withABound(
      Graph[] graphs, \seq schedule, \bigint n, \bigint d, \seq input, \seq leader, \seq states, \bigint t,
      \bigint bound, \bigint j, \bigint v, \bigint value, \bigint q) {
    //@ ghost boolean step1 = isNear(graphs, schedule, n, d, input, leader, states, t, bound, j, v, value);
    //@ ghost \bigint y; set y = AgentSpec.massOf(Executions.at(states, t)[v], 2 + value);
    //@ ghost \bigint z; set z = AgentSpec.massOf(Executions.at(states, t)[v], 0);
    //@ ghost \bigint count; set count = Vectors.count(input, value, n);
    //@ ghost boolean step2 = recovers(y, z, count, n, bound, q);
    return true;
  }

  /** With the size known: once 2^j exceeds 2 n, ExactOutputs.count is the multiplicity. */
  //@ normal_behavior
  //@   requires isRun(graphs, schedule, n, d, input, leader, states, t) && isLate(n, d, t, j, 2 * n) && 0 <= v && v < n
  //@       && 0 <= value;
  //@   ensures AgentSpec.isAgent(Executions.at(states, t)[v]) && 0 < AgentSpec.massOf(Executions.at(states, t)[v], 0);
  //@   ensures Spec.nearest(AgentSpec.massOf(Executions.at(states, t)[v], 2 + value),
  //@       AgentSpec.massOf(Executions.at(states, t)[v], 0), n) == Vectors.count(input, value, n);
  //@   assignable \strictly_nothing;
  static boolean withTheSize(
      Graph[] graphs, \seq schedule, \bigint n, \bigint d, \seq input, \seq leader, \seq states, \bigint t, \bigint j,
      \bigint v, \bigint value) {
    //@ ghost boolean step1 = isClose(graphs, schedule, n, d, input, leader, states, t, 2 + value, input, value, j, v);
    //@ ghost \bigint y; set y = AgentSpec.massOf(Executions.at(states, t)[v], 2 + value);
    //@ ghost \bigint z; set z = AgentSpec.massOf(Executions.at(states, t)[v], 0);
    //@ ghost \bigint count; set count = Vectors.count(input, value, n);
    //@ ghost \bigint e; set e = Matrices.power(2, j);
    //@ ghost boolean step2 = roundsToCount(y, z, count, n, e, n);
    return true;
  }

  /** With the number of leaders known: once 2^j exceeds 8 n^2, ExactOutputs.countByLeaders is the multiplicity. */
  //@ normal_behavior
  //@   requires isRun(graphs, schedule, n, d, input, leader, states, t) && leaders == Vectors.count(leader, 1, n)
  //@       && 0 < leaders;
  //@   requires isLate(n, d, t, j, 8 * n * n) && 0 <= v && v < n && 0 <= value;
  //@   ensures AgentSpec.isAgent(Executions.at(states, t)[v]) && 0 < AgentSpec.massOf(Executions.at(states, t)[v], 1);
  //@   ensures Spec.nearest(AgentSpec.massOf(Executions.at(states, t)[v], 2 + value),
  //@       AgentSpec.massOf(Executions.at(states, t)[v], 1), leaders) == Vectors.count(input, value, n);
  //@   assignable \strictly_nothing;
  static boolean withLeaders(
      Graph[] graphs, \seq schedule, \bigint n, \bigint d, \seq input, \seq leader, \seq states, \bigint t,
      \bigint leaders, \bigint j, \bigint v, \bigint value) {
    //@ ghost boolean step1 = isClose(graphs, schedule, n, d, input, leader, states, t, 2 + value, input, value, j, v);
    //@ ghost boolean step2 = isClose(graphs, schedule, n, d, input, leader, states, t, 1, leader, 1, j, v);
    //@ ghost boolean step3 = Counts.countIsBounded(input, value, n);
    //@ ghost boolean step4 = Counts.countIsBounded(leader, 1, n);
    //@ ghost \bigint y; set y = AgentSpec.massOf(Executions.at(states, t)[v], 2 + value);
    //@ ghost \bigint lead; set lead = AgentSpec.massOf(Executions.at(states, t)[v], 1);
    //@ ghost \bigint z; set z = AgentSpec.massOf(Executions.at(states, t)[v], 0);
    //@ ghost \bigint count; set count = Vectors.count(input, value, n);
    //@ ghost \bigint e; set e = Matrices.power(2, j);
    //@ ghost boolean step5 = againstLeaders(y, lead, z, count, leaders, n, e);
    //@ ghost boolean step6 = roundsToCount(y, lead, count, leaders, e, 4 * n * n);
    return true;
  }

  // KeY can find this step by itself, but does not then replay its own proof.
  //@ normal_behavior
  //@   requires b == 1;
  //@   ensures a * b == a;
  //@   assignable \strictly_nothing;
  static boolean timesOne(\bigint a, \bigint b) {
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= u && Executions.hold(Executions.at(states, 0), k, x, 1, u)
  //@       && AgentSpec.massOf(Executions.at(states, 0)[u], k)
  //@       == (\bigint) x[u] * Spec.num(Executions.at(states, 0)[u].scale);
  //@   ensures Executions.hold(Executions.at(states, 0), k, x, 1, u + 1);
  //@   assignable \strictly_nothing;
  static boolean holdOneMore(\seq states, \bigint k, \seq x, \bigint u) {
    return true;
  }

  /** Entry k starts as 1 where the marks hold x, and so tends to the frequency of x. */
  //@ normal_behavior
  //@   requires isRun(graphs, schedule, n, d, input, leader, states, t) && 0 <= j && j * Convergence.halving(n, d) <= t
  //@       && 0 <= v && v < n;
  //@   requires k == 1 && marks == leader && x == 1 || k == 2 + x && marks == input && 0 <= x;
  //@   ensures AgentSpec.isAgent(Executions.at(states, t)[v]) && 0 < AgentSpec.massOf(Executions.at(states, t)[v], 0)
  //@       && n <= Integer.MAX_VALUE;
  //@   ensures Convergence.isWithin(AgentSpec.massOf(Executions.at(states, t)[v], k),
  //@       AgentSpec.massOf(Executions.at(states, t)[v], 0), Vectors.count(marks, x, n), n, Matrices.power(2, j), n);
  //@   assignable \strictly_nothing;
  static boolean isClose(
      Graph[] graphs, \seq schedule, \bigint n, \bigint d, \seq input, \seq leader, \seq states, \bigint t, \bigint k,
      \seq marks, \bigint x, \bigint j, \bigint v) {
    //@ ghost \seq y; set y = (\seq_def \bigint i; 0; n; (\bigint) marks[i] == x ? (\bigint) 1 : (\bigint) 0);
    //@ ghost \seq z; set z = (\seq_def \bigint i; 0; n; (\bigint) 1);
    //@ ghost boolean step1 = Counts.countIsBounded(marks, x, n);
    //@ ghost \bigint count; set count = Vectors.count(marks, x, n);
    //@ assert AgentSpec.areAgents(Executions.at(states, 0), n) && n <= Integer.MAX_VALUE;
    //@ loop_invariant 0 <= u && u <= n;
    //@ loop_invariant Sums.sumOf(y, 0, u) == Vectors.count(marks, x, u) && Sums.sumOf(z, 0, u) == u;
    //@ loop_invariant Executions.hold(Executions.at(states, 0), k, y, 1, u)
    //@     && Executions.hold(Executions.at(states, 0), 0, z, 1, u);
    //@ loop_invariant (\forall \bigint i; 0 <= i && i < u;
    //@     Convergence.isWithin((\bigint) y[i], (\bigint) z[i], count, n, 1, n));
    //@ assignable \strictly_nothing;
    //@ decreases n - u;
    for (\bigint u = 0; u < n; u = u + 1) {
      //@ assert AgentSpec.isStart(Executions.at(states, 0)[u], (\bigint) input[u], (\bigint) leader[u] == 1);
      /*@ assert Spec.num(Executions.at(states, 0)[u].scale) == 1 && (\bigint) z[u] == 1
              && ((\bigint) y[u] == 0 || (\bigint) y[u] == 1); @*/
      //@ assert AgentSpec.massOf(Executions.at(states, 0)[u], k) == (\bigint) y[u];
      //@ assert AgentSpec.massOf(Executions.at(states, 0)[u], 0) == 1;
      //@ ghost \bigint scale; set scale = Spec.num(Executions.at(states, 0)[u].scale);
      //@ ghost \bigint entry; set entry = (\bigint) y[u];
      //@ ghost \bigint one; set one = (\bigint) z[u];
      //@ ghost boolean keepsEntry = timesOne(entry, scale);
      //@ ghost boolean keepsOne = timesOne(one, scale);
      //@ ghost boolean holdsEntry = holdOneMore(states, k, y, u);
      //@ ghost boolean holdsOne = holdOneMore(states, 0, z, u);
      //@ assert Convergence.isWithin((\bigint) y[u], (\bigint) z[u], count, n, 1, n);
    }
    /*@ ghost boolean step2 = Executions.convergeToTheQuotSum(graphs, schedule, n, d, states, t, k, y, z, 1, count, n,
            n, j, v); @*/
    return true;
  }

  //@ normal_behavior
  //@   requires isRun(graphs, schedule, n, d, input, leader, states, t) && n <= bound
  //@       && isLate(n, d, t, j, 2 * bound * bound) && 0 <= v && v < n && 0 <= value;
  //@   ensures AgentSpec.isAgent(Executions.at(states, t)[v]) && n <= Integer.MAX_VALUE;
  //@   ensures Spec.isNear(AgentSpec.massOf(Executions.at(states, t)[v], 2 + value),
  //@       AgentSpec.massOf(Executions.at(states, t)[v], 0), Vectors.count(input, value, n), n, bound);
  //@   assignable \strictly_nothing;
  static boolean isNear(
      Graph[] graphs, \seq schedule, \bigint n, \bigint d, \seq input, \seq leader, \seq states, \bigint t,
      \bigint bound, \bigint j, \bigint v, \bigint value) {
    //@ ghost boolean step1 = isClose(graphs, schedule, n, d, input, leader, states, t, 2 + value, input, value, j, v);
    //@ ghost \bigint y; set y = AgentSpec.massOf(Executions.at(states, t)[v], 2 + value);
    //@ ghost \bigint z; set z = AgentSpec.massOf(Executions.at(states, t)[v], 0);
    //@ ghost \bigint count; set count = Vectors.count(input, value, n);
    //@ ghost \bigint e; set e = Matrices.power(2, j);
    //@ ghost boolean step2 = withinIsNear(y, z, count, n, e, bound);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < z && 0 < n && n <= bound && 2 * bound * bound < e && Convergence.isWithin(y, z, p, n, e, n);
  //@   ensures Spec.isNear(y, z, p, n, bound);
  //@   assignable \strictly_nothing;
  static boolean withinIsNear(\bigint y, \bigint z, \bigint p, \bigint n, \bigint e, \bigint bound) {
    //@ ghost \bigint gap; set gap = y * n >= p * z ? y * n - p * z : p * z - y * n;
    Arithmetic.scale(0, bound, bound);
    Arithmetic.scale(1, n, z);
    //@ ghost boolean step1 = eitherIsBelow(gap, y * n - p * z, e, 2 * bound * bound, n * z);
    return true;
  }

  //@ normal_behavior
  //@   requires (size == gap || size == 0 - gap) && e * gap <= most && e * (0 - gap) <= most && 0 <= less && less < e
  //@       && 0 < most;
  //@   ensures less * size < most;
  //@   assignable \strictly_nothing;
  static boolean eitherIsBelow(\bigint size, \bigint gap, \bigint e, \bigint less, \bigint most) {
    if (size == gap) {
      Arithmetic.scaleEqual(size, gap, e);
    } else {
      Arithmetic.scaleEqual(size, 0 - gap, e);
    }
    isBelow(size, e, less, most);
    return true;
  }

  //@ normal_behavior
  //@   requires e * gap <= most && 0 <= less && less < e && 0 < most;
  //@   ensures less * gap < most;
  //@   assignable \strictly_nothing;
  static boolean isBelow(\bigint gap, \bigint e, \bigint less, \bigint most) {
    if (gap > 0) {
      Arithmetic.scale(less + 1, e, gap);
    } else {
      Arithmetic.scale(gap, 0, less);
    }
    return true;
  }

  /** The error falls exponentially, and the gap between fractions with denominators up to t only as 1 / t^2. */
  //@ normal_behavior
  //@   requires isRun(graphs, schedule, n, d, input, leader, states, t) && settling(n, d) <= t && 0 <= v && v < n
  //@       && 0 <= value;
  //@   ensures AgentSpec.isAgent(Executions.at(states, t)[v]) && n <= Integer.MAX_VALUE;
  //@   ensures Spec.isNear(AgentSpec.massOf(Executions.at(states, t)[v], 2 + value),
  //@       AgentSpec.massOf(Executions.at(states, t)[v], 0), Vectors.count(input, value, n), n,
  //@       Executions.at(states, t)[v].rounds);
  //@   assignable \strictly_nothing;
  static boolean isNearWithNoHelp(
      Graph[] graphs, \seq schedule, \bigint n, \bigint d, \seq input, \seq leader, \seq states, \bigint t, \bigint v,
      \bigint value) {
    /*@ assert 0 < d && 0 <= t && Executions.isExecution(graphs, schedule, n, states, t)
            && AgentSpec.areAgents(Executions.at(states, 0), n); @*/
    //@ assert AgentSpec.isStart(Executions.at(states, 0)[v], (\bigint) input[v], (\bigint) leader[v] == 1);
    //@ ghost boolean step1 = Executions.countsRounds(graphs, schedule, n, states, t, v);
    //@ ghost \bigint h; set h = Convergence.halving(n, d);
    //@ ghost \bigint bound; set bound = Executions.at(states, t)[v].rounds;
    halvingIsLong(n, d);
    //@ ghost \bigint j = Arithmetic.quotient(t, h);
    //@ ghost boolean step2 = outgrows(h, t, j, bound);
    //@ ghost boolean step3 = isNear(graphs, schedule, n, d, input, leader, states, t, bound, j, v, value);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < n && 0 < d;
  //@   ensures n <= Convergence.halving(n, d);
  //@   assignable \strictly_nothing;
  static boolean halvingIsLong(\bigint n, \bigint d) {
    Powers.isPositive(n, d);
    Powers.next(n, d);
    //@ ghost \bigint many; set many = Matrices.power(n, d);
    //@ ghost boolean step1 = Arithmetic.scale(1, many, n);
    //@ ghost boolean step2 = Arithmetic.scale(1, d, n * many);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < h && h * (h + 18) <= t && j * h <= t && t < j * h + h && 0 <= bound && bound <= t;
  //@   ensures 0 <= j && h <= t && 2 * bound * bound < Matrices.power(2, j);
  //@   assignable \strictly_nothing;
  static boolean outgrows(\bigint h, \bigint t, \bigint j, \bigint bound) {
    Arithmetic.scale(0, h, h);
    Arithmetic.cancelStrict(h + 18, j + 1, h);
    Arithmetic.scale(h, j + 1, j + 1);
    Arithmetic.scale(bound, (j + 1) * (j + 1), bound);
    Arithmetic.scale(bound, (j + 1) * (j + 1), (j + 1) * (j + 1));
    Powers.beatsQuartic(j);
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isNear(y, z, p, n, bound) && n <= Integer.MAX_VALUE && AgentSpec.isDenominator(y, z, bound, q);
  //@   ensures 0 < q && 0 < z && Spec.nearest(y, z, q) * n == p * q;
  //@   assignable \strictly_nothing;
  static boolean recovers(\bigint y, \bigint z, \bigint p, \bigint n, \bigint bound, \bigint q) {
    RoundingLemma.isNearest(y, z, p, n, bound);
    //@ assert Spec.roundsAt(y, z, n, bound);
    //@ ghost \bigint rounded; set rounded = Spec.nearest(y, z, q);
    //@ ghost boolean step1 = RoundingLemma.isUnique(y, z, rounded, q, p, n, bound);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < z && 0 < b && 2 * b < e && Convergence.isWithin(y, z, count, q, e, b);
  //@   ensures Spec.nearest(y, z, q) == count;
  //@   assignable \strictly_nothing;
  static boolean roundsToCount(\bigint y, \bigint z, \bigint count, \bigint q, \bigint e, \bigint b) {
    Arithmetic.scale(1, b, z);
    isBelow(q * y - count * z, e, 2 * b, b * z);
    isBelow(count * z - q * y, e, 2 * b, b * z);
    Arithmetic.cancelStrict(2 * (q * y - count * z), z, b);
    Arithmetic.cancelStrict(2 * (count * z - q * y), z, b);
    RoundingLemma.isFloor(2 * q * y + z, 2 * z, count);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < z && 0 <= count && count <= n && 0 < leaders && leaders <= n && 8 * n * n < e;
  //@   requires Convergence.isWithin(y, z, count, n, e, n) && Convergence.isWithin(lead, z, leaders, n, e, n);
  //@   ensures 0 < lead && 0 < n * n && Convergence.isWithin(y, lead, count, leaders, e, 4 * n * n);
  //@   assignable \strictly_nothing;
  static boolean againstLeaders(
      \bigint y, \bigint lead, \bigint z, \bigint count, \bigint leaders, \bigint n, \bigint e) {
    Arithmetic.scale(1, n, n);
    Arithmetic.scale(1, n, z);
    isBelow(leaders * z - n * lead, e, 2 * n, n * z);
    Arithmetic.cancelStrict(2 * (leaders * z - n * lead), z, n);
    Arithmetic.scale(1, leaders, z);
    //@ assert z < 2 * n * lead;
    Arithmetic.cancelStrict(0, lead, n);
    Arithmetic.scale(z, 2 * n * lead, n);
    Arithmetic.scale(leaders + count, 2 * n, z);
    Arithmetic.scale(e * (n * y - count * z), n * z, leaders);
    Arithmetic.scale(e * (count * z - n * y), n * z, leaders);
    Arithmetic.scale(e * (n * lead - leaders * z), n * z, count);
    Arithmetic.scale(e * (leaders * z - n * lead), n * z, count);
    Arithmetic.cancel(e * (leaders * y - count * lead), (leaders + count) * z, n);
    Arithmetic.cancel(e * (count * lead - leaders * y), (leaders + count) * z, n);
    return true;
  }
}
