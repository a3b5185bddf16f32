package org.scarp.slices;

import java.util.List;
import org.scarp.api.geometry.Point;
import org.scarp.api.section.Strength;

/** The tangent to a curved strength envelope, as a cohesion and a friction. One instance is set again and again. */
final class Envelope {
    /** Where an envelope starts vertically, it is taken as straight below this share of its scale. */
    private static final double LEAST_STRESS = 1e-9;

    private static final double TOLERANCE = 1e-10;
    private static final int MOST_STEPS = 50;

    double cohesion;
    double tanPhi;

    /**
     * Sets the tangent at an effective normal stress. Beyond the ends of an envelope the strength stays as it is there.
     */
    void touch(Strength strength, double sigma) {
        if (strength instanceof Strength.Power power) {
            double tau = sigma > LEAST_STRESS ? power.a() * Math.pow(sigma, power.b()) : 0;
            set(sigma, tau, tau > 0 ? power.b() * tau / sigma : 0);
        } else if (strength instanceof Strength.Tabulated table) {
            touch(table.envelope().points(), sigma);
        } else {
            touch((Strength.HoekBrown) strength, sigma);
        }
    }

    private void touch(List<Point> points, double sigma) {
        int i = 0;
        while (i < points.size() && points.get(i).x() < sigma) {
            i++;
        }
        if (i == 0 || i == points.size()) {
            set(sigma, points.get(Math.max(0, i - 1)).y(), 0);
        } else {
            Point from = points.get(i - 1);
            set(
                    from.x(),
                    from.y(),
                    (points.get(i).y() - from.y()) / (points.get(i).x() - from.x()));
        }
    }

    /**
     * Balmer's relations, with w = mb σ3 / σci + s and k = dσ1/dσ3: σ = σ3 + σci w^a / (k + 1), τ = σci w^a √k / (k +
     * 1), and tan φ = (k − 1) / 2√k. σ is concave and rising in w, so Newton's method from below converges.
     */
    private void touch(Strength.HoekBrown rock, double sigma) {
        double target = rock.mb() * sigma / rock.sigmaCi() + rock.s();
        if (target <= LEAST_STRESS * rock.s()) {
            set(sigma, 0, 0);
            return;
        }
        double a = rock.a();
        double w = target / (1 + 1 / a);
        double power = 0;
        double k = 1;
        for (int step = 0; step < MOST_STEPS; step++) {
            power = Math.pow(w, a);
            k = 1 + a * rock.mb() * power / w;
            double share = rock.mb() * power / (k + 1);
            double rate = 1 + share / w * (a + (1 - a) * (k - 1) / (k + 1));
            double change = (target - w - share) / rate;
            if (Math.abs(change) <= TOLERANCE * w) {
                break;
            }
            w += change;
        }
        set(sigma, rock.sigmaCi() * power * Math.sqrt(k) / (k + 1), (k - 1) / (2 * Math.sqrt(k)));
    }

    private void set(double sigma, double tau, double slope) {
        tanPhi = slope;
        cohesion = tau - slope * sigma;
    }
}
