package org.scarp.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableItem;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.editing.Picking;
import org.scarp.model.Background;
import org.scarp.model.Element;
import org.scarp.model.MeshZone;
import org.scarp.model.Scenario;
import org.scarp.model.SlipSurface;
import org.scarp.model.Stage;
import org.scarp.model.Stratum;
import org.scarp.model.Switchable;
import org.scarp.model.WaterLine;
import org.scarp.model.support.Labels;
import org.scarp.ui.Icons;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.Editing;
import org.scarp.ui.document.Focus;
import org.scarp.ui.widgets.Banner;

/** What the shown section holds, with a tick for each thing that acts in the shown scenario. */
public final class OutlineView extends DocumentView {
    public static final String ID = "org.scarp.ui.outline";

    public OutlineView() {
        super(Messages.OUTLINE);
    }

    @Override
    protected Runnable createContent(Composite parent) {
        Banner heading = new Banner(parent, Colours.FAINT);
        heading.label().setFont(Ui.font(9, false));
        var list = new org.eclipse.swt.widgets.Table(parent, SWT.CHECK | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(list);
        list.setFont(Ui.font(9, false));
        Editing.bindKeys(list);
        list.addListener(
                SWT.Selection,
                event -> withDocument(document -> {
                    if (event.item instanceof TableItem item && item.getData() instanceof Element element) {
                        if (event.detail == SWT.CHECK) {
                            document.edit(() ->
                                    document.focus().scenario().ifPresent(scenario -> switchIn(scenario, element)));
                        }
                        document.select(element);
                    }
                }));
        return () -> {
            Optional<Focus> focus = Session.document().map(Document::focus);
            heading.show(focus.flatMap(Focus::scenario)
                    .map(scenario -> Messages.ACTING_IN.with(Labels.name(scenario)))
                    .orElse(Text.EMPTY));
            List<Element> elements = focus.stream()
                    .flatMap(shown -> shown.scene().section().eContents().stream())
                    .filter(object -> !(object instanceof Stage || object instanceof Background))
                    .map(Element.class::cast)
                    .toList();
            list.setItemCount(elements.size());
            focus.ifPresent(shown -> {
                List<Element> acting = Picking.shown(
                        shown.scene(),
                        shown.drawnAnalysis().stream()
                                .flatMap(analysis -> Stream.ofNullable(analysis.getSurface()))
                                .toList());
                for (int i = 0; i < elements.size(); i++) {
                    Element element = elements.get(i);
                    TableItem item = list.getItem(i);
                    item.setData(element);
                    item.setText(Ui.text(Icons.name(element)));
                    item.setImage(Icons.of(element));
                    item.setChecked(acting.contains(element));
                    item.setGrayed(element instanceof Stratum
                            || element instanceof MeshZone
                            || element instanceof SlipSurface);
                }
                list.setSelection(shown.element().map(elements::indexOf).orElse(-1));
            });
        };
    }

    /** The ticks of strata, mesh zones and slip surfaces only inform. */
    private static void switchIn(Scenario scenario, Element element) {
        if (element instanceof WaterLine line
                && !scenario.getWater().remove(line)
                && !scenario.getWaterBefore().remove(line)) {
            scenario.getWater().add(line);
        } else if (element instanceof Switchable switchable
                && !scenario.getInactive().remove(switchable)) {
            scenario.getInactive().add(switchable);
        }
    }
}
