package org.scarp.engine.registry;

import java.util.List;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Method;
import org.scarp.api.result.Provenance;
import org.scarp.api.text.Text;

/** A method whose class was loaded and whose declarations were read without fault. */
public record LoadedMethod(
        MethodEntry entry, Method method, Text summary, Provenance provenance, List<Parameter<?>> parameters) {}
