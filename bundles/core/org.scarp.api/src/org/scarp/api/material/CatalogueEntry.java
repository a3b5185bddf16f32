package org.scarp.api.material;

import java.util.Optional;
import org.scarp.api.text.Text;

/**
 * A Mohr-Coulomb material, as it may be used in a section. A value that the source does not give is empty.
 *
 * @param details what else the source says; may be empty
 * @param gamma in kN/m³
 * @param c the cohesion of the ground in place, in kPa; never that of a rock sample
 * @param phi in degrees
 */
public record CatalogueEntry(Text name, Text details, Optional<Span> gamma, Optional<Span> c, Optional<Span> phi) {
    /** The least and the greatest value, which may be equal. */
    public record Span(double min, double max) {
        public Span {
            if (!(min >= 0 && min <= max && Double.isFinite(max))) {
                throw new IllegalArgumentException("No span runs from " + min + " to " + max);
            }
        }
    }
}
