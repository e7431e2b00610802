package org.fibra.proofs.evaluation;

import java.util.List;
import org.fibra.proofs.jml.Expr;

/** A named value of a case, or a function if it has parameters. */
public record Formula(List<String> parameters, Expr body) {}
