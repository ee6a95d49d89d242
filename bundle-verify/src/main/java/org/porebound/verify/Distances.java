package org.porebound.verify;

import org.porebound.api.cases.ConvergenceStudy;

/** The errors of one run. */
record Distances(double saturation, double pressure) implements ConvergenceStudy.Errors {}
