package org.fibra.network;

import java.util.Locale;

/** The four communication models of Charron-Bost and Lambein-Monette, section 2.2. */
public enum Model {
  /** An agent sends one message and knows nothing of its audience. */
  BROADCAST,
  /** An agent sends one message and knows how many will receive it. */
  OUTDEGREE,
  /** As broadcast, on networks in which every link goes both ways. */
  SYMMETRIC,
  /** An agent sends one message on each of its numbered output ports. */
  PORTS;

  /** Returns the name that the command line uses, in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
