package org.fibra.kernel;

/** Numbering the image of a map from 0, without gaps. */
final /*@ nullable_by_default @*/ class Images {
  private Images() {}

  /*@ static model \seq imageMarks(\seq map) {
        return (\seq_def \bigint k; 0; map.length; 0 < Vectors.count(map, k, map.length) ? (\bigint) 1 : (\bigint) 0);
      } @*/

  // The image, in order.
  /*@ static model \seq imageList(\seq map) {
        return (\seq_def \bigint r; 0; Vectors.count(imageMarks(map), 1, map.length);
            Matchings.place(imageMarks(map), 1, r, map.length));
      } @*/

  // The place of each entry in that list.
  /*@ static model \seq imageRanks(\seq map) {
        return (\seq_def \bigint k; 0; map.length; Vectors.count(imageMarks(map), 1, (\bigint) map[k]));
      } @*/

  /*@ static model boolean numbersImage(\seq map, \seq rank, \seq list) {
        return 0 <= list.length && Multigraphs.mapsOnto(rank, map.length, list.length) && (\forall \bigint k; 0 <= k
            && k < map.length; (\bigint) list[(\bigint) rank[k]] == (\bigint) map[k])
            && Multigraphs.hasFibresWithin(map, rank);
      } @*/

  // key: opaque count
  //@ normal_behavior
  //@   requires 0 <= k && k < map.length;
  //@   ensures (\bigint) imageMarks(map)[k] == 1 <==> 0 < Vectors.count(map, k, map.length);
  //@   assignable \strictly_nothing;
  static boolean marksImage(\seq map, \bigint k) {
    return true;
  }

  // key: opaque count place imageMarks
  //@ normal_behavior
  //@   requires map.length == n && 0 <= k && k < n && 0 <= (\bigint) map[k] && (\bigint) map[k] < n;
  //@   ensures 0 <= (\bigint) imageRanks(map)[k] && (\bigint) imageRanks(map)[k] < Vectors.count(imageMarks(map), 1, n)
  //@       && (\bigint) imageList(map)[(\bigint) imageRanks(map)[k]] == (\bigint) map[k];
  //@   assignable \strictly_nothing;
  static boolean listsAnEntry(\seq map, \bigint n, \bigint k) {
    //@ ghost \bigint x; set x = (\bigint) map[k];
    Counts.occurs(map, k);
    //@ ghost boolean marksImage = marksImage(map, x);
    //@ ghost \seq marked; set marked = imageMarks(map);
    //@ ghost boolean findsOnlyOne = Matchings.findsOnlyOne(marked, x, n);
    //@ ghost boolean countIsBounded = Counts.countIsBounded(marked, 1, x);
    //@ assert (\bigint) imageRanks(map)[k] == Vectors.count(imageMarks(map), 1, x);
    return true;
  }

  // key: opaque count place imageMarks at
  //@ normal_behavior
  //@   requires map.length == n && 0 <= n && 0 <= r && r < Vectors.count(imageMarks(map), 1, n);
  //@   ensures Multigraphs.isInImage(imageRanks(map), r);
  //@   assignable \strictly_nothing;
  static boolean leavesNoGap(\seq map, \bigint n, \bigint r) {
    //@ ghost \bigint x; set x = Matchings.place(imageMarks(map), 1, r, n);
    //@ ghost \seq marked; set marked = imageMarks(map);
    //@ ghost boolean finds = Matchings.finds(marked, 1, r, n);
    //@ ghost boolean marksImage = marksImage(map, x);
    //@ ghost boolean findsToo = Counts.finds(map, x);
    //@ assert (\bigint) imageRanks(map)[Counts.at(map, x)] == r;
    return true;
  }

  // key: opaque count place imageMarks
  //@ normal_behavior
  //@   requires map.length == n && 0 <= n;
  //@   ensures imageRanks(map).length == n && imageList(map).length == Vectors.count(imageMarks(map), 1, n)
  //@       && 0 <= imageList(map).length && Multigraphs.hasFibresWithin(map, imageRanks(map));
  //@   assignable \strictly_nothing;
  static boolean hasLengths(\seq map, \bigint n) {
    //@ ghost \seq marked; set marked = imageMarks(map);
    //@ ghost boolean countIsBounded = Counts.countIsBounded(marked, 1, n);
    return true;
  }

  // key: opaque count imageMarks imageRanks imageList hasFibresWithin isInImage
  //@ normal_behavior
  //@   requires map.length == n && 0 <= n && (\forall \bigint k; 0 <= k && k < n; 0 <= (\bigint) map[k]
  //@       && (\bigint) map[k] < n) && size == imageList(map).length;
  //@   ensures numbersImage(map, imageRanks(map), imageList(map));
  //@   assignable \strictly_nothing;
  static boolean numbers(\seq map, \bigint n, \bigint size) {
    hasLengths(map, n);
    //@ loop_invariant 0 <= i && i <= n;
    //@ loop_invariant (\forall \bigint k; 0 <= k && k < i; 0 <= (\bigint) imageRanks(map)[k]
    //@     && (\bigint) imageRanks(map)[k] < size && (\bigint) imageList(map)[(\bigint) imageRanks(map)[k]]
    //@     == (\bigint) map[k]);
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      listsAnEntry(map, n, i);
    }
    //@ loop_invariant 0 <= r && r <= size;
    //@ loop_invariant (\forall \bigint j; 0 <= j && j < r; Multigraphs.isInImage(imageRanks(map), j));
    //@ assignable \strictly_nothing;
    //@ decreases size - r;
    for (\bigint r = 0; r < size; r = r + 1) {
      leavesNoGap(map, n, r);
    }
    return true;
  }
}
