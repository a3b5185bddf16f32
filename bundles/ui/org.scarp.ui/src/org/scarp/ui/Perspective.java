package org.scarp.ui;

import java.util.List;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.scarp.ui.views.ProblemsView;
import org.scarp.ui.views.ProjectView;
import org.scarp.ui.views.PropertiesView;
import org.scarp.ui.views.ResultsView;

/** The project on the left, the section in the middle, properties on the right, results and problems below. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.scarp.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.addView(ResultsView.ID, IPageLayout.BOTTOM, 0.61f, editor);
        layout.addView(ProblemsView.ID, IPageLayout.RIGHT, 0.76f, ResultsView.ID);
        layout.addView(PropertiesView.ID, IPageLayout.RIGHT, 0.76f, editor);
        layout.addView(ProjectView.ID, IPageLayout.LEFT, 0.26f, editor);
        for (String view : List.of(ResultsView.ID, ProblemsView.ID, PropertiesView.ID, ProjectView.ID)) {
            layout.getViewLayout(view).setCloseable(false);
        }
    }
}
