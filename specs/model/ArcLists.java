package org.fibra.kernel;

/**
 * A network of any size as a list of arcs, and the run of any algorithm on it. Arc a leads from source[a] to target[a],
 * and has the port port[a]. An algorithm of a weaker model ignores ports and outdegrees.
 */
final /*@ nullable_by_default @*/ class ArcLists {
  private ArcLists() {}

  // Which arcs a dynamic network has in round t + 1. It has no definition, so the lemmas hold for all dynamic networks.
  //@ static no_state model boolean isPresent(\bigint t, \bigint a);

  // A static network, where dynamic is 0, has all its arcs in every round.
  /*@ static model boolean isUp(\bigint dynamic, \bigint t, \bigint a) {
        return dynamic == 0 || isPresent(t, a);
      } @*/

  /*@ static model \bigint outdegree(\seq source, \bigint dynamic, \bigint t, \bigint v, \bigint end) {
        return (\sum int a; 0 <= a && a < end; (\bigint) source[a] == v && isUp(dynamic, t, a) ? (\bigint) 1
            : (\bigint) 0);
      } @*/

  // An absent arc carries -1, which is no message.
  /*@ static model \bigint message(\seq source, \seq port, \bigint dynamic, \seq state, \bigint t, \bigint a) {
        return isUp(dynamic, t, a) ? LiftingLemma.send((\bigint) state[(\bigint) source[a]],
            outdegree(source, dynamic, t, (\bigint) source[a], source.length), (\bigint) port[a]) : (\bigint) -1;
      } @*/

  /*@ static model \seq messages(\seq source, \seq port, \bigint dynamic, \seq state, \bigint t) {
        return (\seq_def \bigint a; 0; source.length; message(source, port, dynamic, state, t, a));
      } @*/

  /*@ static model \seq round(\seq source, \seq target, \seq port, \bigint dynamic, \seq state, \bigint n, \bigint t) {
        return Algorithms.next(target, messages(source, port, dynamic, state, t), source.length, state, n);
      } @*/

  // The leader is a node, or -1 for none.
  /*@ static model \seq start(\seq input, \bigint leader) {
        return (\seq_def \bigint v; 0; input.length; Algorithms.initial((\bigint) input[v], v == leader ? (\bigint) 1
            : (\bigint) 0));
      } @*/

  /*@ static model \seq run(
          \seq source, \seq target, \seq port, \bigint dynamic, \seq input, \bigint leader, \bigint t) {
        return t <= 0 ? start(input, leader) : round(source, target, port, dynamic,
            run(source, target, port, dynamic, input, leader, t - 1), input.length, t - 1);
      } @*/

  // A round from which the outputs are within precision e. It has no definition: any rate of convergence will do.
  //@ static no_state model \bigint settled(\seq source, \seq target, \seq port, \bigint dynamic, \seq input,
  //@     \bigint leader, \bigint e);

  // Every agent's output tends to f of the inputs.
  /*@ static model boolean computesOn(
          \seq source, \seq target, \seq port, \bigint dynamic, \seq input, \bigint leader) {
        return (\forall \bigint e, t, v; settled(source, target, port, dynamic, input, leader, e) <= t && 0 <= v
            && v < input.length; Algorithms.isNear(Algorithms.output((\bigint) run(source, target, port, dynamic, input,
            leader, t)[v]), Vectors.f(input), e));
      } @*/

  /*@ static model boolean areArcs(\seq source, \seq target, \bigint n) {
        return 0 <= source.length && target.length == source.length && (\forall \bigint a; 0 <= a && a < source.length;
            0 <= (\bigint) source[a] && (\bigint) source[a] < n && 0 <= (\bigint) target[a] && (\bigint) target[a] < n);
      } @*/

  /*@ static model boolean hasArc(\seq source, \seq target, \bigint u, \bigint v) {
        return (\exists \bigint a; 0 <= a && a < source.length; (\bigint) source[a] == u && (\bigint) target[a] == v);
      } @*/

  // There is a path of at most d arcs from k to i.
  /*@ static model boolean hasPath(\seq source, \seq target, \bigint d, \bigint k, \bigint i) {
        return d <= 0 ? k == i : hasPath(source, target, d - 1, k, i)
            || (\exists \bigint a; 0 <= a && a < source.length; (\bigint) target[a] == i
            && hasPath(source, target, d - 1, k, (\bigint) source[a]));
      } @*/

  /*@ static model boolean isStronglyConnected(\seq source, \seq target, \bigint n) {
        return (\forall \bigint k; 0 <= k && k < n;
            (\forall \bigint i; 0 <= i && i < n; hasPath(source, target, n, k, i)));
      } @*/

  /*@ static model boolean hasLoops(\seq source, \seq target, \bigint n) {
        return (\forall \bigint v; 0 <= v && v < n; hasArc(source, target, v, v));
      } @*/

  /*@ static model boolean hasNoPairTwice(\seq source, \seq other) {
        return (\forall \bigint a, c; 0 <= a && a < c && c < source.length; (\bigint) source[a] != (\bigint) source[c]
            || (\bigint) other[a] != (\bigint) other[c]);
      } @*/

  /*@ static model boolean hasPorts(\seq source, \seq port) {
        return hasNoPairTwice(source, port) && (\forall \bigint a; 0 <= a && a < source.length; 0 <= (\bigint) port[a]
            && (\bigint) port[a] < outdegree(source, 0, 0, (\bigint) source[a], source.length));
      } @*/

  /*@ static model boolean isSymmetric(\seq source, \seq target) {
        return (\forall \bigint a; 0 <= a && a < source.length;
            hasArc(source, target, (\bigint) target[a], (\bigint) source[a]));
      } @*/

  // A static strongly connected network, with loops, no parallel arcs and valid ports. If both is 1, its links go both
  // ways.
  /*@ static model boolean isNetwork(\seq source, \seq target, \seq port, \bigint n, \bigint both) {
        return areArcs(source, target, n) && hasLoops(source, target, n) && hasNoPairTwice(source, target)
            && hasPorts(source, port) && isStronglyConnected(source, target, n)
            && (both == 1 ==> isSymmetric(source, target));
      } @*/

  // Node v becomes to[v], and from is the way back.
  /*@ static model boolean isPermutation(\seq to, \seq from, \bigint n) {
        return (\forall \bigint v; 0 <= v && v < n; 0 <= (\bigint) to[v] && (\bigint) to[v] < n
            && (\bigint) from[(\bigint) to[v]] == v) && (\forall \bigint v; 0 <= v && v < n; 0 <= (\bigint) from[v]
            && (\bigint) from[v] < n && (\bigint) to[(\bigint) from[v]] == v);
      } @*/

  /*@ static model \seq renumber(\seq ends, \seq to) {
        return (\seq_def \bigint a; 0; ends.length; (\bigint) to[(\bigint) ends[a]]);
      } @*/

  /*@ static model \bigint renumberLeader(\bigint leader, \seq to) {
        return leader < 0 ? (\bigint) -1 : (\bigint) to[leader];
      } @*/

  // Each of the n nodes holds what its image does.
  /*@ static model boolean isCopied(\seq state, \seq image, \seq map, \bigint n) {
        return (\forall \bigint v; 0 <= v && v < n; (\bigint) state[v] == (\bigint) image[(\bigint) map[v]]);
      } @*/
}
