package org.scarp.engine.registry;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.osgi.framework.Bundle;
import org.scarp.api.input.Parameter;
import org.scarp.api.method.Method;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;

/** One contribution. Its name is known without loading its class. */
public final class MethodEntry {
    private final String id;
    private final MethodKind kind;
    private final Bundle bundle;
    private final IConfigurationElement element;
    private final Text name;
    private volatile Optional<LoadedMethod> loaded = Optional.empty();
    private Optional<Text> fault = Optional.empty();
    private final String task;

    MethodEntry(String id, MethodKind kind, Bundle bundle, IConfigurationElement element, Text name) {
        this.id = id;
        this.kind = kind;
        this.bundle = bundle;
        this.element = element;
        this.name = name;
        task = Objects.requireNonNullElse(element.getAttribute("task"), "");
    }

    public String id() {
        return id;
    }

    public MethodKind kind() {
        return kind;
    }

    public Text name() {
        return name;
    }

    public Task task() {
        return Stream.of(Task.values())
                .filter(known -> known.key().equals(task))
                .findFirst()
                .orElse(task.isEmpty() && kind == MethodKind.SLICE ? Task.STABILITY : Task.OTHER);
    }

    public String bundle() {
        return bundle.getSymbolicName();
    }

    public String version() {
        return bundle.getVersion().toString();
    }

    /** Whether its bundle is no part of the product. */
    public boolean isDropin() {
        return Dropins.holds(bundle);
    }

    /** @throws Refusal that names the bundle, if the class cannot be made, hangs or declares nonsense */
    public synchronized LoadedMethod load() {
        if (loaded.isEmpty() && fault.isEmpty()) {
            try {
                loaded = Optional.of(Watchdog.usual().watch(Progress.NONE, progress -> create()));
            } catch (Refusal e) {
                fault = Optional.of(e.finding().message());
            } catch (Watchdog.Failure e) {
                fault = Optional.of(e.reason());
            }
        }
        return loaded.orElseThrow(() -> Refusal.invalidInput(Messages.BROKEN, bundle(), id, fault.orElseThrow()));
    }

    /** Never waits for a class that hangs. */
    public Optional<LoadedMethod> ifLoaded() {
        return loaded;
    }

    private Object instance() {
        try {
            return element.createExecutableExtension("class");
        } catch (CoreException e) {
            Throwable cause = Stream.iterate((Throwable) e, Objects::nonNull, Throwable::getCause)
                    .reduce((outer, inner) -> inner)
                    .orElse(e);
            throw Refusal.invalidInput(Messages.NOT_MADE, cause.toString());
        }
    }

    private LoadedMethod create() {
        Object instance = instance();
        if (!kind.type().isInstance(instance)) {
            throw Refusal.invalidInput(
                    Messages.WRONG_TYPE,
                    instance.getClass().getName(),
                    kind.type().getSimpleName());
        }
        Method method = (Method) instance;
        List<Parameter<?>> parameters = List.copyOf(method.parameters());
        Set<String> keys = new HashSet<>();
        for (Parameter<?> parameter : parameters) {
            if (!keys.add(parameter.key())) {
                throw Refusal.invalidInput(Messages.DUPLICATE_KEY, parameter.key());
            }
        }
        LoadedMethod made = new LoadedMethod(
                this,
                method,
                Objects.requireNonNull(method.summary(), "summary"),
                Objects.requireNonNull(method.provenance(), "provenance"),
                parameters);
        if (isDropin()) {
            Texts.requireReadable(Texts.of(made));
        }
        return made;
    }
}
