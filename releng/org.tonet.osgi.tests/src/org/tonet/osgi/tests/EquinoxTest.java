package org.tonet.osgi.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.tonet.language.LoadedFile;
import org.tonet.language.TonetLanguage;
import org.tonet.model.ResultStatus;
import org.tonet.model.query.Studies;
import org.tonet.studies.Outcome;
import org.tonet.studies.Plan;
import org.tonet.studies.RunMonitor;

/** The other tests run on a plain class path, which hides every mistake in a manifest. */
class EquinoxTest {
  @Test
  void everyBundleResolves() {
    Bundle self = FrameworkUtil.getBundle(EquinoxTest.class);
    List<Bundle> bundles = List.of(self.getBundleContext().getBundles());

    assertTrue(bundles.stream().anyMatch(b -> "org.tonet.cli".equals(b.getSymbolicName())));
    assertEquals(
        List.of(), bundles.stream().filter(b -> b.getState() == Bundle.INSTALLED).toList());
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64", disabledReason = "no native fragment")
  void runsAStudyOnOrTools() {
    LoadedFile file =
        new TonetLanguage()
            .load(
                Path.of("chain.tonet"),
                """
                network Chain {
                  node A  node B  node C  node D
                  link A -- B length 1 km  link B -- C length 1 km  link C -- D length 1 km
                }
                study Weakest: critical on Chain { failures 1  method paper  expect pairs = 1 }
                """);
    assertEquals(List.of(), file.diagnostics());

    Plan plan = new Plan(Studies.in(file.model()).get(0));
    Outcome outcome = plan.run(plan.runs().get(0), 1, RunMonitor.NONE);

    assertEquals(ResultStatus.OPTIMAL, outcome.result().getStatus());
    assertTrue(outcome.verdicts().get(0).isMet());
  }
}
