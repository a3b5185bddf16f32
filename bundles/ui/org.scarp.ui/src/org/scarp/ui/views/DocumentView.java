package org.scarp.ui.views;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPartService;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.widgets.Deferred;
import org.scarp.ui.widgets.History;

/** A view of the project on top. It follows changes only while it can be seen, and during a drag at a slower pace. */
public abstract class DocumentView extends ViewPart {
    private static final int GESTURE_MILLISECONDS = 120;
    private static final int TALL = 420;

    private final Text title;
    private Optional<Composite> area = Optional.empty();

    protected DocumentView(Text title) {
        this.title = title;
    }

    /** Creates the controls in a grid layout of one column, and returns what brings them up to date. */
    protected abstract Runnable createContent(Composite parent);

    /** Takes the edits of a control. Without a project there is nothing to edit. */
    protected static History history() {
        return Session.document().map(History.class::cast).orElseGet(() -> History.immediate(() -> {}));
    }

    protected static void withDocument(Consumer<Document> work) {
        Session.document().ifPresent(work);
    }

    /** Two panes: side by side where the view is low, and else one over the other. */
    protected static SashForm split(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        sash.addListener(
                SWT.Resize, event -> sash.setOrientation(sash.getSize().y < TALL ? SWT.HORIZONTAL : SWT.VERTICAL));
        return sash;
    }

    /** A row of small buttons, or a column. */
    protected static ToolBar toolBar(Composite parent, int direction) {
        ToolBar bar = new ToolBar(parent, SWT.FLAT | direction);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(bar);
        return bar;
    }

    protected static void addTool(ToolBar bar, String icon, Text tip, Consumer<Document> work) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(Ui.image(icon));
        item.setToolTipText(Ui.label(tip));
        item.addListener(SWT.Selection, event -> withDocument(work));
    }

    @Override
    public final void createPartControl(Composite parent) {
        setPartName(Ui.text(title));
        area = Optional.of(parent);
        parent.setBackground(Ui.colour(Colours.PAPER));
        parent.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
        Runnable update = createContent(parent);
        Deferred refresh = new Deferred(parent, () -> {
            if (parent.isVisible()) {
                update.run();
            }
        });
        Session.listen(
                parent,
                () -> refresh.request(
                        Session.document().filter(Document::isInGesture).isPresent() ? GESTURE_MILLISECONDS : 0));
        IPartListener2 uncovered = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference reference) {
                if (reference.getId().equals(getSite().getId())) {
                    refresh.request();
                }
            }
        };
        IPartService parts = getSite().getWorkbenchWindow().getPartService();
        parts.addPartListener(uncovered);
        parent.addListener(SWT.Dispose, event -> parts.removePartListener(uncovered));
        refresh.request();
    }

    @Override
    public final void setFocus() {
        area.ifPresent(Composite::forceFocus);
    }

    @Override
    @NonNullByDefault({}) // The platform's signature carries no annotation.
    public final <T> T getAdapter(Class<T> type) {
        return type == Composite.class && area.isPresent() ? type.cast(area.get()) : super.getAdapter(type);
    }
}
