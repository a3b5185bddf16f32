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
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;

/** One contribution. Its name is known without loading its class. */
public final class MethodEntry {
    private final String id;
    private final MethodKind kind;
    private final Bundle bundle;
    private final IConfigurationElement element;
    private final Text name;
    private Optional<LoadedMethod> loaded = Optional.empty();

    MethodEntry(String id, MethodKind kind, Bundle bundle, IConfigurationElement element, Text name) {
        this.id = id;
        this.kind = kind;
        this.bundle = bundle;
        this.element = element;
        this.name = name;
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
        return Optional.ofNullable(element.getAttribute("task"))
                .map(key -> Stream.of(Task.values())
                        .filter(task -> task.key().equals(key))
                        .findFirst()
                        .orElse(Task.OTHER))
                .orElse(kind == MethodKind.SLICE ? Task.STABILITY : Task.OTHER);
    }

    public String bundle() {
        return bundle.getSymbolicName();
    }

    public String version() {
        return bundle.getVersion().toString();
    }

    /** @throws Refusal that names the bundle, if the class cannot be made or declares nonsense */
    public synchronized LoadedMethod load() {
        if (loaded.isEmpty()) {
            try {
                loaded = Optional.of(create());
            } catch (CoreException e) {
                Throwable cause = Stream.iterate((Throwable) e, Objects::nonNull, Throwable::getCause)
                        .reduce((outer, inner) -> inner)
                        .orElse(e);
                throw broken(Text.of(cause.toString()));
            } catch (Refusal e) {
                throw broken(e.finding().message());
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                throw broken(Text.of(e.toString()));
            }
        }
        return loaded.orElseThrow();
    }

    private LoadedMethod create() throws CoreException {
        Object instance = element.createExecutableExtension("class");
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
        return new LoadedMethod(
                this,
                method,
                Objects.requireNonNull(method.summary(), "summary"),
                Objects.requireNonNull(method.provenance(), "provenance"),
                parameters);
    }

    private Refusal broken(Text reason) {
        return Refusal.invalidInput(Messages.BROKEN, bundle(), id, reason);
    }
}
