package org.scarp.ui.views;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.model.Analysis;
import org.scarp.model.Element;
import org.scarp.model.support.Labels;
import org.scarp.ui.DocumentTracker;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;

/** A view of the project on top. */
abstract class DocumentView extends ViewPart {
    private final Text title;
    private Optional<DocumentTracker> tracker = Optional.empty();
    private Optional<Composite> area = Optional.empty();

    DocumentView(Text title) {
        this.title = title;
    }

    /** Creates the controls, and returns what brings them up to date. */
    protected abstract Runnable createContent(Composite parent);

    protected final Optional<Document> document() {
        return tracker.flatMap(DocumentTracker::document);
    }

    @Override
    public final void createPartControl(Composite parent) {
        setPartName(Ui.text(title));
        area = Optional.of(parent);
        Runnable refresh = createContent(parent);
        tracker = Optional.of(new DocumentTracker(getSite().getWorkbenchWindow(), () -> {
            if (!parent.isDisposed()) {
                refresh.run();
            }
        }));
        refresh.run();
    }

    @Override
    public final void setFocus() {
        area.ifPresent(Composite::setFocus);
    }

    @Override
    @NonNullByDefault({}) // The platform's signature carries no annotation.
    public final <T> T getAdapter(Class<T> type) {
        return type == Composite.class && area.isPresent() ? type.cast(area.get()) : super.getAdapter(type);
    }

    @Override
    public final void dispose() {
        tracker.ifPresent(DocumentTracker::dispose);
        super.dispose();
    }

    /** The element's name; an analysis without one goes by its method's. */
    static Text nameOf(Element element, Document document) {
        if (element instanceof Analysis analysis && analysis.getName().isBlank()) {
            return document.calculations()
                    .methods()
                    .find(analysis.getMethod())
                    .map(MethodEntry::name)
                    .orElseGet(() -> Text.of(Labels.name(element)));
        }
        return Text.of(Labels.name(element));
    }

    /** Adds a column that takes a share of the table's width. The table is alone in a parent with a column layout. */
    static <T> TableViewerColumn addColumn(
            TableViewer viewer, Text heading, int weight, Class<T> type, Function<T, Text> cell, Predicate<T> faint) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEFT);
        column.getColumn().setText(Ui.text(heading));
        ((TableColumnLayout) viewer.getTable().getParent().getLayout())
                .setColumnData(column.getColumn(), new ColumnWeightData(weight));
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object row) {
                return Ui.text(cell.apply(type.cast(row))).replace('\n', ' ');
            }

            @Override
            public @Nullable String getToolTipText(Object row) {
                return getText(row).isEmpty() ? null : getText(row);
            }

            @Override
            public @Nullable Color getForeground(Object row) {
                return faint.test(type.cast(row)) ? Ui.colour(Colours.FAINT) : null;
            }
        });
        return column;
    }

    static TableViewer createTable(Composite parent) {
        Composite holder = new Composite(parent, SWT.NONE);
        holder.setLayout(new TableColumnLayout());
        holder.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
        TableViewer viewer = new TableViewer(holder, SWT.SINGLE | SWT.FULL_SELECTION);
        viewer.getTable().setHeaderVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        ColumnViewerToolTipSupport.enableFor(viewer);
        return viewer;
    }

    /** A wrapping line of text that takes no room while it is empty. */
    static Label createBanner(Composite parent) {
        Label banner = new Label(parent, SWT.WRAP);
        banner.setLayoutData(GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(4, 2)
                .hint(100, SWT.DEFAULT)
                .create());
        return banner;
    }

    static void showBanner(Label banner, Text text) {
        String content = Ui.label(text);
        banner.setText(content);
        banner.setVisible(!content.isEmpty());
        ((GridData) banner.getLayoutData()).exclude = content.isEmpty();
        banner.getParent().layout();
    }
}
