package java.math;

/**
 * The contracts that KeY assumes, in place of its own BigInteger, which has no arithmetic. They are assumed because the
 * JDK's source is beyond the prover, and each has a property test.
 *
 * <p>A BigInteger is modelled as an immutable number that exists already, so a call changes no state. No contract of
 * ours says whether one is new. Left out: running out of memory, numbers of 2^31 bits, and subclasses.
 */
public final class BigInteger extends java.lang.Number {
  //@ public normal_behavior
  //@   ensures org.fibra.kernel.Spec.num(\result) == number;
  //@   assignable \strictly_nothing;
  public static BigInteger valueOf(long number);

  //@ public normal_behavior
  //@   ensures org.fibra.kernel.Spec.num(\result)
  //@       == org.fibra.kernel.Spec.num(this) + org.fibra.kernel.Spec.num(other);
  //@   assignable \strictly_nothing;
  public /*@ helper @*/ BigInteger add(BigInteger other);

  //@ public normal_behavior
  //@   ensures org.fibra.kernel.Spec.num(\result)
  //@       == org.fibra.kernel.Spec.num(this) - org.fibra.kernel.Spec.num(other);
  //@   assignable \strictly_nothing;
  public /*@ helper @*/ BigInteger subtract(BigInteger other);

  //@ public normal_behavior
  //@   ensures org.fibra.kernel.Spec.num(\result)
  //@       == org.fibra.kernel.Spec.num(this) * org.fibra.kernel.Spec.num(other);
  //@   assignable \strictly_nothing;
  public /*@ helper @*/ BigInteger multiply(BigInteger other);

  //@ public normal_behavior
  //@   requires org.fibra.kernel.Spec.num(other) != 0;
  //@   ensures org.fibra.kernel.Spec.num(\result)
  //@       == org.fibra.kernel.Spec.num(this) / org.fibra.kernel.Spec.num(other);
  //@   assignable \strictly_nothing;
  public /*@ helper @*/ BigInteger divide(BigInteger other);

  //@ public normal_behavior
  //@   ensures org.fibra.kernel.Spec.num(\result)
  //@       == (org.fibra.kernel.Spec.num(this) < 0
  //@           ? -org.fibra.kernel.Spec.num(this) : org.fibra.kernel.Spec.num(this));
  //@   assignable \strictly_nothing;
  public /*@ helper @*/ BigInteger abs();

  //@ public normal_behavior
  //@   ensures org.fibra.kernel.Spec.num(\result)
  //@       == org.fibra.kernel.Spec.gcd(org.fibra.kernel.Spec.num(this), org.fibra.kernel.Spec.num(other));
  //@   assignable \strictly_nothing;
  public /*@ helper @*/ BigInteger gcd(BigInteger other);

  //@ public normal_behavior
  //@   ensures \result
  //@       == (org.fibra.kernel.Spec.num(this) < 0 ? -1
  //@           : org.fibra.kernel.Spec.num(this) == 0 ? 0 : 1);
  //@   assignable \strictly_nothing;
  public /*@ helper @*/ int signum();

  //@ public normal_behavior
  //@   ensures \result
  //@       == (org.fibra.kernel.Spec.num(this) < org.fibra.kernel.Spec.num(other) ? -1
  //@           : org.fibra.kernel.Spec.num(this) == org.fibra.kernel.Spec.num(other) ? 0 : 1);
  //@   assignable \strictly_nothing;
  public /*@ helper @*/ int compareTo(BigInteger other);
}
