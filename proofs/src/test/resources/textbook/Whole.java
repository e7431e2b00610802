package textbook;

final class Whole {
  private Whole() {}

  //@ normal_behavior
  //@   requires 0 < a && 0 < b;
  //@   ensures 0 < \result && a % \result == 0 && b % \result == 0;
  //@   ensures (\forall int c; \result < c && c <= a; a % c != 0 || b % c != 0);
  //@   assignable \nothing;
  static int gcd(int a, int b) {
    int d = a;
    //@ loop_invariant 1 <= d && d <= a;
    //@ loop_invariant (\forall int c; d < c && c <= a; a % c != 0 || b % c != 0);
    //@ assignable \nothing;
    //@ decreases d;
    while (a % d != 0 || b % d != 0) {
      d--;
    }
    return d;
  }

  //@ normal_behavior
  //@   requires 0 < a && 0 < b;
  //@   ensures 0 < \result && \result <= b;
  //@   assignable \nothing;
  static int euclid(int a, int b) {
    int x = b;
    int y = a % b;
    //@ loop_invariant 0 <= y && y < x && x <= b;
    //@ assignable \nothing;
    //@ decreases y;
    while (y != 0) {
      int rest = x % y;
      x = y;
      y = rest;
    }
    return x;
  }

  //@ normal_behavior
  //@   requires 0 <= a && 0 < b;
  //@   ensures \result * b <= a && a < (\result + 1) * b;
  //@   assignable \nothing;
  static int divide(int a, int b) {
    int quotient = 0;
    int rest = a;
    //@ loop_invariant 0 <= rest && 0 <= quotient && quotient <= a - rest && a == quotient * b + rest;
    //@ assignable \nothing;
    //@ decreases rest;
    while (rest >= b) {
      rest -= b;
      quotient++;
    }
    return quotient;
  }
}
