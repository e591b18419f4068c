package org.trialstream.contract;

import com.fasterxml.jackson.databind.JsonNode;
import io.strimzi.api.kafka.model.topic.KafkaTopic;
import io.strimzi.api.kafka.model.user.KafkaUser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.trialstream.testkit.SharedFiles;

/** The topics and ACLs that an overlay asks for. The number of replicas is left to the broker. */
record KafkaSetup(Set<NewTopic> topics, Set<AclBinding> acls) {
    static KafkaSetup ofStrimzi(Manifests manifests) {
        var setup = new KafkaSetup(new HashSet<>(), new HashSet<>());
        for (KafkaTopic topic : manifests.all(KafkaTopic.class)) {
            var settings = new HashMap<String, String>();
            topic.getSpec().getConfig().forEach((key, value) -> settings.put(key, value.toString()));
            setup.add(topic.getMetadata().getName(), topic.getSpec().getPartitions(), settings);
        }
        for (KafkaUser user : manifests.all(KafkaUser.class)) {
            for (JsonNode rule : Published.JSON.valueToTree(user.getSpec()).at("/authorization/acls")) {
                rule.path("operations")
                        .forEach(operation -> setup.allow(
                                "User:" + user.getMetadata().getName(),
                                operation.asText(),
                                rule.at("/resource/type").asText(),
                                rule.at("/resource/name").asText(),
                                rule.at("/resource/patternType")
                                        .asText("literal")
                                        .replace("prefix", "prefixed")));
            }
        }
        return setup;
    }

    /** Runs the managed overlay's script, with stand-ins for Kafka's tools that print their arguments. */
    static KafkaSetup ofScript() throws Exception {
        Path tools = Programs.folder("kafka-tools");
        for (String tool : List.of("kafka-topics.sh", "kafka-acls.sh")) {
            Files.writeString(tools.resolve(tool), "#!/bin/sh\necho \"$*\"\n")
                    .toFile()
                    .setExecutable(true);
        }
        Path script = SharedFiles.project().resolve("k8s/overlays/managed/kafka-setup.sh");
        var setup = new KafkaSetup(new HashSet<>(), new HashSet<>());
        Tools.run(tools, "env", "PATH=" + tools, script, "127.0.0.1:1", "admin.properties")
                .lines()
                .forEach(line -> setup.take(List.of(line.split(" "))));
        return setup;
    }

    private void take(List<String> words) {
        if (words.contains("--create")) {
            var settings = new HashMap<String, String>();
            IntStream.range(0, words.size())
                    .filter(i -> words.get(i).equals("--config"))
                    .mapToObj(i -> words.get(i + 1).split("="))
                    .forEach(pair -> settings.put(pair[0], pair[1]));
            add(after(words, "--topic"), Integer.parseInt(after(words, "--partitions")), settings);
        } else {
            String type = words.contains("--group") ? "group" : "topic";
            allow(
                    after(words, "--allow-principal"),
                    after(words, "--operation"),
                    type,
                    after(words, "--" + type),
                    after(words, "--resource-pattern-type"));
        }
    }

    private static String after(List<String> words, String flag) {
        return words.get(words.indexOf(flag) + 1);
    }

    private void add(String name, int partitions, Map<String, String> settings) {
        topics.add(new NewTopic(name, Optional.of(partitions), Optional.empty()).configs(settings));
    }

    private void allow(String principal, String operation, String type, String name, String pattern) {
        acls.add(new AclBinding(
                new ResourcePattern(
                        ResourceType.fromString(type), name, PatternType.fromString(pattern.toUpperCase(Locale.ROOT))),
                new AccessControlEntry(principal, "*", AclOperation.fromString(operation), AclPermissionType.ALLOW)));
    }
}
