package org.scarp.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.gef.DefaultEditDomain;
import org.eclipse.gef.Tool;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.editing.Shape;
import org.scarp.model.ScarpPackage;
import org.scarp.ui.Perspective;
import org.scarp.ui.document.Editing;
import org.scarp.ui.views.PropertiesView;

/** The editor's tools, and which of them is in hand. */
final class Toolbox extends DefaultEditDomain {
    static final Entry SELECT = new Entry(Messages.SELECT, Messages.SELECT_HINT, Optional.empty());
    static final List<Entry> ENTRIES = Stream.concat(
                    Stream.of(SELECT, new Entry(Messages.MEASURE, Messages.MEASURE_HINT, Optional.empty())),
                    Stream.of(Shape.values())
                            .filter(shape -> shape != Shape.OPENING)
                            .map(shape -> new Entry(shape.label(), shape.hint(), Optional.of(shape))))
            .toList();

    private static final Map<Phrase, EClass> SUPPORTS = Map.of(
            Messages.RING, ScarpPackage.Literals.RING,
            Messages.BOLTS, ScarpPackage.Literals.BOLTS,
            Messages.STEEL_SETS, ScarpPackage.Literals.STEEL_SETS,
            Messages.YIELDING_SUPPORT, ScarpPackage.Literals.YIELDING_SUPPORT,
            Messages.CONSTANT_SUPPORT, ScarpPackage.Literals.CONSTANT_SUPPORT);

    /** What is offered in place of the others while an opening is shown. A support is added at a click. */
    static final List<Entry> OF_OPENING = Stream.of(
                    ENTRIES.stream().filter(entry -> entry.shape().isEmpty()),
                    Stream.of(new Entry(Shape.OPENING.label(), Shape.OPENING.hint(), Optional.of(Shape.OPENING))),
                    Stream.of(
                                    Messages.RING,
                                    Messages.BOLTS,
                                    Messages.STEEL_SETS,
                                    Messages.YIELDING_SUPPORT,
                                    Messages.CONSTANT_SUPPORT)
                            .map(label -> new Entry(label, Messages.SUPPORT_HINT, Optional.empty())))
            .flatMap(entries -> entries)
            .toList();

    private static final Set<Shape> GROUP_STARTS = Set.of(
            Shape.GROUND, Shape.STRIP_LOAD, Shape.PILES, Shape.SLIP_LINE, Shape.HEAD, Shape.DRAIN, Shape.MESH_ZONE);

    private Entry chosen = SELECT;
    private Optional<Runnable> listener = Optional.empty();

    /** A tool as it is offered. The key of its label names its icon. */
    record Entry(Phrase label, Text hint, Optional<Shape> shape) {
        /** The palette's second page is for finite elements. A tool that draws nothing is on both. */
        boolean isOn(int page) {
            return shape.filter(drawn -> drawn.compareTo(Shape.HEAD) >= 0 != (page == 1))
                    .isEmpty();
        }

        boolean startsGroup() {
            return label == Messages.RING
                    || shape.filter(GROUP_STARTS::contains).isPresent();
        }
    }

    Toolbox(IEditorPart editor) {
        super(editor);
    }

    void onChange(Runnable changed) {
        listener = Optional.of(changed);
    }

    Entry current() {
        return drawTool().isPresent() ? chosen : SELECT;
    }

    Optional<DrawTool> drawTool() {
        return getActiveTool() instanceof DrawTool tool ? Optional.of(tool) : Optional.empty();
    }

    void choose(Entry entry, SectionPart section) {
        EClass support = SUPPORTS.get(entry.label());
        if (support != null) {
            loadDefaultTool();
            new Editing(section.document()).add(support);
            Perspective.reveal(PropertiesView.ID);
            return;
        }
        chosen = entry;
        section.document().tell(Text.EMPTY);
        setActiveTool(entry.equals(SELECT) ? getDefaultTool() : new DrawTool(section, entry.shape()));
        section.getViewer().getControl().setFocus();
    }

    @Override
    public void setActiveTool(@Nullable Tool tool) {
        super.setActiveTool(tool);
        // GEF's constructor calls this before the fields are set.
        if (Objects.nonNull(listener)) {
            listener.ifPresent(Runnable::run);
        }
    }
}
