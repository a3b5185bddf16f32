package org.scarp.ui;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.scarp.api.text.Text;
import org.scarp.ui.results.DiagramsView;
import org.scarp.ui.results.FieldsView;
import org.scarp.ui.results.ResultsView;
import org.scarp.ui.results.SliceView;
import org.scarp.ui.results.StepsView;
import org.scarp.ui.results.StudyView;
import org.scarp.ui.results.TablesView;
import org.scarp.ui.start.WelcomeView;
import org.scarp.ui.views.CatalogueView;
import org.scarp.ui.views.CoordinatesView;
import org.scarp.ui.views.MaterialsView;
import org.scarp.ui.views.MethodView;
import org.scarp.ui.views.OutlineView;
import org.scarp.ui.views.ProblemsView;
import org.scarp.ui.views.ProgressView;
import org.scarp.ui.views.ProjectView;
import org.scarp.ui.views.PropertiesView;
import org.scarp.ui.views.ScatterView;
import org.scarp.ui.views.ScenariosView;

/** The arrangements of views. */
public enum Perspective {
    START(Messages.WELCOME, "home"),
    MODEL(Messages.MODEL_PERSPECTIVE, "ground"),
    ANSWERS(Messages.RESULTS_PERSPECTIVE, "results"),
    METHODS(Messages.METHODS_PERSPECTIVE, "catalogue");

    private static final String PREFIX = "org.scarp.ui.";

    final Text label;
    final String icon;

    Perspective(Text label, String icon) {
        this.label = label;
        this.icon = icon;
    }

    public static Perspective current() {
        return Optional.ofNullable(Ui.window().getActivePage())
                .map(IWorkbenchPage::getPerspective)
                .map(Perspective::of)
                .orElse(START);
    }

    public void show() {
        IWorkbenchPage page = Ui.window().getActivePage();
        page.setPerspective(PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(id()));
        // A view gets its translated name when it is made, so those behind others are made too.
        Stream.of(page.getViewReferences()).forEach(view -> view.getView(true));
        Session.changed();
    }

    /** Brings a view to the top of its stack, if this arrangement has it, and leaves the focus where it is. */
    public static void reveal(String viewId) {
        IWorkbenchPage page = Ui.window().getActivePage();
        Optional.ofNullable(page.findView(viewId)).ifPresent(page::bringToTop);
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String id() {
        return PREFIX + key();
    }

    private static Perspective of(IPerspectiveDescriptor descriptor) {
        return valueOf(descriptor.getId().substring(PREFIX.length()).toUpperCase(Locale.ROOT));
    }

    /** Lays out whichever perspective it is asked for. */
    public static final class Factory implements IPerspectiveFactory {
        @Override
        public void createInitialLayout(IPageLayout layout) {
            String editor = layout.getEditorArea();
            switch (of(layout.getDescriptor())) {
                case START -> {
                    layout.setEditorAreaVisible(false);
                    layout.addStandaloneView(WelcomeView.ID, false, IPageLayout.TOP, 0.95f, editor);
                }
                case MODEL -> {
                    String right =
                            stack(layout, IPageLayout.RIGHT, 0.755f, editor, PropertiesView.ID, CoordinatesView.ID);
                    stack(layout, IPageLayout.BOTTOM, 0.71f, right, ProblemsView.ID, ProgressView.ID);
                    stack(
                            layout,
                            IPageLayout.BOTTOM,
                            0.71f,
                            editor,
                            ResultsView.ID,
                            MaterialsView.ID,
                            ScenariosView.ID,
                            ScatterView.ID,
                            SliceView.ID,
                            DiagramsView.ID,
                            TablesView.ID,
                            StepsView.ID);
                    stack(layout, IPageLayout.LEFT, 0.235f, editor, ProjectView.ID, OutlineView.ID);
                }
                case ANSWERS -> {
                    String right = stack(
                            layout,
                            IPageLayout.RIGHT,
                            0.53f,
                            editor,
                            ResultsView.ID,
                            PropertiesView.ID,
                            ProblemsView.ID,
                            ProgressView.ID);
                    stack(
                            layout,
                            IPageLayout.BOTTOM,
                            0.29f,
                            right,
                            DiagramsView.ID,
                            FieldsView.ID,
                            SliceView.ID,
                            StepsView.ID,
                            TablesView.ID,
                            StudyView.ID);
                }
                case METHODS -> {
                    stack(layout, IPageLayout.LEFT, 0.25f, editor, CatalogueView.ID, ProjectView.ID);
                    String form = stack(layout, IPageLayout.LEFT, 0.39f, editor, MethodView.ID);
                    stack(layout, IPageLayout.BOTTOM, 0.8f, form, ProblemsView.ID, ProgressView.ID);
                    stack(
                            layout,
                            IPageLayout.BOTTOM,
                            0.45f,
                            editor,
                            DiagramsView.ID,
                            FieldsView.ID,
                            StepsView.ID,
                            TablesView.ID,
                            StudyView.ID,
                            ScatterView.ID);
                }
            }
        }

        private static String stack(IPageLayout layout, int side, float ratio, String neighbour, String... views) {
            String id = views[0] + ".stack";
            IFolderLayout folder = layout.createFolder(id, side, ratio, neighbour);
            for (String view : views) {
                folder.addView(view);
                layout.getViewLayout(view).setCloseable(false);
                layout.getViewLayout(view).setMoveable(false);
            }
            return id;
        }
    }
}
