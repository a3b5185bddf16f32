package org.scarp.api.opening;

import java.util.OptionalDouble;
import org.scarp.api.section.Deformability;

/**
 * A rock mass. Unit weights are in MN/m³.
 *
 * @param sigmaC the instantaneous uniaxial strength of the mass
 * @param gammaLoose the unit weight once it is loosened
 */
public record Rock(
        double gamma,
        double gammaLoose,
        double sigmaC,
        double phi,
        Deformability deformability,
        PostPeak postPeak,
        LongTerm longTerm) {

    /**
     * Its behaviour past the peak, as far as it is known.
     *
     * @param modulus the slope of the falling branch, as a positive number
     * @param beta the lateral strain over the axial one on that branch, in plane strain
     * @param epsV the limiting volume increase
     */
    public record PostPeak(OptionalDouble sigmaRes, OptionalDouble modulus, OptionalDouble beta, OptionalDouble epsV) {}

    /**
     * What its strength and moduli tend to, as far as it is known.
     *
     * @param relaxationTime in days
     */
    public record LongTerm(
            OptionalDouble strength,
            OptionalDouble modulus,
            OptionalDouble postPeakModulus,
            OptionalDouble relaxationTime) {}
}
