package org.scarp.engine.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Curve;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Deformability;
import org.scarp.api.section.Permeability;
import org.scarp.api.section.Soil;
import org.scarp.api.section.Strength;
import org.scarp.model.AnisotropicMaterial;
import org.scarp.model.Geomaterial;
import org.scarp.model.HoekBrownMaterial;
import org.scarp.model.Material;
import org.scarp.model.PowerMaterial;
import org.scarp.model.StrengthSet;
import org.scarp.model.TabulatedMaterial;
import org.scarp.model.support.Labels;

/** Copies materials out of the model. */
final class SoilSnapshots {
    private SoilSnapshots() {}

    /** The strength set chooses strengths only: weights always follow the water line. */
    static Soil of(Geomaterial material, StrengthSet set) {
        Optional<Strength.MohrCoulomb> undrained =
                material instanceof Material soil && soil.getD() != null && soil.getPsi() != null
                        ? Optional.of(new Strength.MohrCoulomb(soil.getD(), soil.getPsi()))
                        : Optional.empty();
        return new Soil(
                material.getId(),
                Labels.name(material),
                new Soil.State(material.getGamma(), strength(material, set == StrengthSet.SATURATED)),
                new Soil.State(
                        Snapshots.optional(material.getGammaSat()).orElse(material.getGamma()),
                        strength(material, set != StrengthSet.NATURAL)),
                Snapshots.optional(material.getRu()),
                undrained,
                deformability(material),
                permeability(material));
    }

    private static Optional<Deformability> deformability(Geomaterial material) {
        return material.getModulus() == null || material.getNu() == null
                ? Optional.empty()
                : Optional.of(new Deformability(
                        material.getModulus(),
                        material.getNu(),
                        Snapshots.optional(material.getDilation()).orElse(0),
                        Snapshots.optional(material.getTensileStrength()),
                        Snapshots.optional(material.getK0())));
    }

    private static Optional<Permeability> permeability(Geomaterial material) {
        return Optional.ofNullable(material.getKx())
                .map(kx -> new Permeability(
                        kx,
                        Snapshots.optional(material.getKy()).orElse(kx),
                        Snapshots.optional(material.getKAngle()).orElse(0),
                        Snapshots.optional(material.getSpecificStorage()),
                        Snapshots.optional(material.getSpecificYield())));
    }

    static List<Point> envelope(TabulatedMaterial table) {
        return IntStream.range(0, table.getSigma().size())
                .mapToObj(i -> new Point(table.getSigma().get(i), table.getTau().get(i)))
                .toList();
    }

    private static Strength strength(Geomaterial material, boolean saturated) {
        if (material instanceof Material soil) {
            Strength.MohrCoulomb linear = saturated
                    ? new Strength.MohrCoulomb(
                            Snapshots.optional(soil.getCSat()).orElse(soil.getC()),
                            Snapshots.optional(soil.getPhiSat()).orElse(soil.getPhi()))
                    : new Strength.MohrCoulomb(soil.getC(), soil.getPhi());
            return soil.getCRate() == null
                    ? linear
                    : new Strength.Growing(linear, soil.getCRate(), Snapshots.optional(soil.getCDatum()));
        }
        if (material instanceof AnisotropicMaterial rock) {
            return new Strength.Anisotropic(
                    new Strength.MohrCoulomb(rock.getC(), rock.getPhi()),
                    IntStream.range(0, rock.getAngleFrom().size())
                            .mapToObj(i -> new Strength.Sector(
                                    rock.getAngleFrom().get(i),
                                    rock.getAngleTo().get(i),
                                    new Strength.MohrCoulomb(
                                            rock.getCAlong().get(i),
                                            rock.getPhiAlong().get(i))))
                            .toList());
        }
        if (material instanceof PowerMaterial power) {
            return new Strength.Power(power.getA(), power.getB());
        }
        if (material instanceof TabulatedMaterial table) {
            return new Strength.Tabulated(new Curve(envelope(table)));
        }
        return material instanceof HoekBrownMaterial rock
                ? Strength.HoekBrown.of(rock.getSigmaCi(), rock.getGsi(), rock.getMi(), rock.getDisturbance())
                : new Strength.Impenetrable();
    }
}
