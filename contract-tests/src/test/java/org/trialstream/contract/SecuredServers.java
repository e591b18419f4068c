package org.trialstream.contract;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyStore;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialAlteration;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.trialstream.testkit.SharedFiles;

/** A broker with TLS, SCRAM and ACLs, and a database with TLS and a role for each service, as the overlays expect them. */
final class SecuredServers implements AutoCloseable {
    final Path folder = Programs.folder("secured");
    final Path certificate = folder.resolve("ca.crt");

    private final String salt = UUID.randomUUID().toString();
    private final int kafkaPort = Programs.port();
    private final KafkaSetup setup;
    private final Servers servers;

    SecuredServers(KafkaSetup setup) throws Exception {
        this.setup = setup;
        Path store = makeKeys();
        var broker = new Properties();
        broker.putAll(Map.of(
                "listeners", "SASL_SSL://" + kafka(),
                "advertised.listeners", "SASL_SSL://" + kafka(),
                "listener.security.protocol.map", "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SASL_SSL:SASL_SSL",
                "sasl.enabled.mechanisms", "SCRAM-SHA-512",
                "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config",
                        "org.apache.kafka.common.security.scram.ScramLoginModule required;",
                "ssl.keystore.location", store.toString(),
                "ssl.keystore.password", salt,
                "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                // The plain listener is the administrator's.
                "super.users", "User:ANONYMOUS"));
        servers = new EmbeddedServers("secured", broker);
        servers.execute("alter system set ssl_cert_file = '" + certificate + "'");
        servers.execute("alter system set ssl_key_file = '" + folder.resolve("server.key") + "'");
        servers.execute("alter system set ssl = on");
        servers.execute("select pg_reload_conf()");
        try (Admin admin = kafkaAsAdministrator().admin()) {
            admin.createAcls(setup.acls()).all().get();
            admin.alterUserScramCredentials(setup.acls().stream()
                            .map(acl -> acl.entry().principal().replace("User:", ""))
                            .distinct()
                            .<UserScramCredentialAlteration>map(user -> new UserScramCredentialUpsertion(
                                    user, new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096), password(user)))
                            .toList())
                    .all()
                    .get();
        }
        createTopics();
        createDatabase();
    }

    String kafka() {
        return "127.0.0.1:" + kafkaPort;
    }

    /** Host and port. */
    String database() {
        return servers.url().split("/")[2];
    }

    String password(String user) {
        return user + "-" + salt;
    }

    String jaas(String user) {
        return "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"%s\" password=\"%s\";"
                .formatted(user, password(user));
    }

    Properties client(String user) {
        var client = new Properties();
        client.putAll(Map.of(
                "bootstrap.servers",
                kafka(),
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                "SCRAM-SHA-512",
                "sasl.jaas.config",
                jaas(user),
                "ssl.truststore.type",
                "PEM",
                "ssl.truststore.location",
                certificate.toString()));
        return client;
    }

    Kafka kafkaAsAdministrator() {
        return new Kafka(servers.kafka());
    }

    void createTopics() throws Exception {
        try (Admin admin = kafkaAsAdministrator().admin()) {
            var existing = admin.listTopics().names().get();
            admin.createTopics(setup.topics().stream()
                            .filter(topic -> !existing.contains(topic.name()))
                            .toList())
                    .all()
                    .get();
        }
    }

    /** In place of any that was there, whose roles stay. */
    void createDatabase() throws IOException, SQLException {
        List<String> roles =
                Stream.concat(Cluster.SERVICES.stream(), Stream.of("operator")).toList();
        servers.execute("drop database if exists trialstream with (force)");
        servers.execute("create database trialstream");
        try (Connection connection = DriverManager.getConnection(url(), servers.user(), servers.password());
                Statement statement = connection.createStatement()) {
            statement.execute(Files.readString(SharedFiles.project().resolve("k8s/base/database.sql")));
            for (String role : roles) {
                statement.execute("alter role trialstream_%s password '%s'"
                        .formatted(role.replace('-', '_'), password("trialstream-db-" + role)));
            }
        }
    }

    String url() {
        return "jdbc:postgresql://" + database() + "/trialstream";
    }

    @Override
    public void close() throws Exception {
        servers.close();
    }

    private Path makeKeys() throws Exception {
        Path store = folder.resolve("server.p12");
        Tools.run(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "keytool"),
                "-genkeypair",
                "-alias",
                "server",
                "-keyalg",
                "EC",
                "-dname",
                "CN=127.0.0.1",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                store,
                "-storepass",
                salt);
        KeyStore keys = KeyStore.getInstance(store.toFile(), salt.toCharArray());
        Files.writeString(
                certificate, pem("CERTIFICATE", keys.getCertificate("server").getEncoded()));
        Files.setPosixFilePermissions(
                Files.writeString(
                        folder.resolve("server.key"),
                        pem(
                                "PRIVATE KEY",
                                keys.getKey("server", salt.toCharArray()).getEncoded())),
                PosixFilePermissions.fromString("rw-------"));
        return store;
    }

    private static String pem(String kind, byte[] bytes) {
        return "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
                .formatted(kind, Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(bytes));
    }
}
