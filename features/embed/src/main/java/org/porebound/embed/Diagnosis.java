package org.porebound.embed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Requirement;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Says in a user's words why a bundle or one of its components does not run. */
final class Diagnosis {
  private static final Pattern PACKAGE = Pattern.compile("\\(osgi\\.wiring\\.package=([^)]+)\\)");
  private static final Pattern VERSIONS =
      Pattern.compile("\\(version>=([^)]+)\\)(?:\\(!\\(version>=([^)]+)\\)\\))?");
  private static final Pattern JAVA = Pattern.compile("osgi\\.ee=JavaSE\\)\\(version=([^)]+)\\)");

  private final BundleContext context;

  Diagnosis(BundleContext context) {
    this.context = context;
  }

  String ofStart(Bundle bundle, BundleException failure) {
    FrameworkWiring wiring = context.getBundle().adapt(FrameworkWiring.class);
    String missing =
        bundle.adapt(BundleRevision.class).getRequirements(null).stream()
            .filter(need -> isMandatory(need) && wiring.findProviders(need).isEmpty())
            .map(Diagnosis::describe)
            .collect(Collectors.joining("; "));
    if (!missing.isEmpty()) {
      return "missing requirement: " + missing;
    }
    return "did not start: "
        + (failure.getCause() == null ? failure.getMessage() : failure.getCause());
  }

  List<String> ofComponents(Bundle bundle) {
    ServiceReference<ServiceComponentRuntime> reference =
        context.getServiceReference(ServiceComponentRuntime.class);
    String declared = bundle.getHeaders("").get(ComponentConstants.SERVICE_COMPONENT);
    if (reference == null || declared == null || bundle.getState() != Bundle.ACTIVE) {
      return List.of();
    }
    ServiceComponentRuntime runtime = context.getService(reference);
    Collection<ComponentDescriptionDTO> components = runtime.getComponentDescriptionDTOs(bundle);
    if (components.isEmpty()) {
      return List.of("no component could be read from " + declared);
    }
    List<String> causes = new ArrayList<>();
    for (ComponentDescriptionDTO component : components) {
      for (ComponentConfigurationDTO state : runtime.getComponentConfigurationDTOs(component)) {
        if (state.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
          causes.add("component " + component.name + " failed: " + rootCause(state.failure));
        } else if (state.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
          causes.add("component " + component.name + " waits for " + awaited(state));
        }
      }
    }
    return causes;
  }

  private static String rootCause(String stackTrace) {
    String causedBy = "Caused by: ";
    String root = stackTrace.lines().findFirst().orElse("");
    for (String line : stackTrace.lines().toList()) {
      if (line.startsWith(causedBy)) {
        root = line.substring(causedBy.length());
      }
    }
    return root;
  }

  private static String awaited(ComponentConfigurationDTO state) {
    List<String> names = Arrays.stream(state.unsatisfiedReferences).map(r -> r.name).toList();
    return Arrays.stream(state.description.references)
        .filter(reference -> names.contains(reference.name))
        .map(r -> r.interfaceName + (r.target == null ? "" : " " + r.target))
        .collect(Collectors.joining(", "));
  }

  private static boolean isMandatory(Requirement need) {
    Map<String, String> directives = need.getDirectives();
    return directives
            .getOrDefault(Constants.RESOLUTION_DIRECTIVE, Constants.RESOLUTION_MANDATORY)
            .equals(Constants.RESOLUTION_MANDATORY)
        && directives
            .getOrDefault(Constants.EFFECTIVE_DIRECTIVE, Constants.EFFECTIVE_RESOLVE)
            .equals(Constants.EFFECTIVE_RESOLVE);
  }

  private static String describe(Requirement need) {
    String filter = need.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
    Matcher name = PACKAGE.matcher(filter);
    if (name.find()) {
      return "package " + name.group(1) + versions(filter);
    }
    Matcher java = JAVA.matcher(filter);
    return java.find() ? "Java " + java.group(1) : need.getNamespace() + " " + filter;
  }

  private static String versions(String filter) {
    Matcher range = VERSIONS.matcher(filter);
    if (!range.find()) {
      return "";
    }
    return " from version "
        + range.group(1)
        + (range.group(2) == null ? "" : " and below " + range.group(2));
  }
}
