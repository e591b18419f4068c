package org.trialstream.contract;

import static org.awaitility.Awaitility.await;

import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import java.util.UUID;
import org.apache.kafka.clients.admin.Admin;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;

/** The official images of Kafka and PostgreSQL. Their ports are fixed, so that they outlast a kill. */
final class ContainerServers implements Servers {
    private final int kafkaPort = Programs.port();
    private final int databasePort = Programs.port();
    private final String password = UUID.randomUUID().toString();
    private final GenericContainer<?> broker = container("apache/kafka:4.1.2", kafkaPort, 9092)
            .withEnv("KAFKA_NODE_ID", "1")
            .withEnv("KAFKA_PROCESS_ROLES", "broker,controller")
            .withEnv("KAFKA_LISTENERS", "HOST://:9092,INNER://:9094,CONTROLLER://:9093")
            .withEnv("KAFKA_ADVERTISED_LISTENERS", "HOST://" + kafka() + ",INNER://localhost:9094")
            .withEnv("KAFKA_LISTENER_SECURITY_PROTOCOL_MAP", "HOST:PLAINTEXT,INNER:PLAINTEXT,CONTROLLER:PLAINTEXT")
            .withEnv("KAFKA_INTER_BROKER_LISTENER_NAME", "INNER")
            .withEnv("KAFKA_CONTROLLER_LISTENER_NAMES", "CONTROLLER")
            .withEnv("KAFKA_CONTROLLER_QUORUM_VOTERS", "1@localhost:9093")
            .withEnv("KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR", "1")
            .withEnv("KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS", "0")
            .withEnv("KAFKA_AUTO_CREATE_TOPICS_ENABLE", "false")
            .waitingFor(Wait.forLogMessage(".*Kafka Server started.*", 1));
    private final GenericContainer<?> database = container("postgres:17", databasePort, 5432)
            .withEnv("POSTGRES_PASSWORD", password)
            .withCommand("postgres", "-c", "max_connections=300")
            .waitingFor(Wait.forLogMessage(".*ready to accept connections.*", 2));

    ContainerServers() {
        broker.start();
        database.start();
    }

    @Override
    public String kafka() {
        return "127.0.0.1:" + kafkaPort;
    }

    @Override
    public String url() {
        return "jdbc:postgresql://127.0.0.1:" + databasePort + "/postgres";
    }

    @Override
    public String user() {
        return "postgres";
    }

    @Override
    public String password() {
        return password;
    }

    @Override
    public void killBroker() {
        kill(broker);
    }

    @Override
    public void startBroker() {
        broker.getDockerClient().startContainerCmd(broker.getContainerId()).exec();
        try (Admin admin = new Kafka(kafka()).admin()) {
            await().atMost(Programs.PATIENCE)
                    .ignoreExceptions()
                    .until(() -> !admin.describeCluster().nodes().get().isEmpty());
        }
    }

    @Override
    public void killDatabase() {
        kill(database);
    }

    @Override
    public void startDatabase() {
        database.getDockerClient().startContainerCmd(database.getContainerId()).exec();
        await().atMost(Programs.PATIENCE)
                .ignoreExceptions()
                .until(() -> execute("select 1").equals("1"));
    }

    @Override
    public void close() {
        broker.stop();
        database.stop();
    }

    private static void kill(GenericContainer<?> container) {
        container.getDockerClient().killContainerCmd(container.getContainerId()).exec();
        await().atMost(Programs.PATIENCE).until(() -> !container.isRunning());
    }

    private static GenericContainer<?> container(String image, int outer, int inner) {
        GenericContainer<?> container = new GenericContainer<>(image);
        return container
                .withExposedPorts(inner)
                .withCreateContainerCmdModifier(create -> create.getHostConfig()
                        .withPortBindings(new PortBinding(
                                Ports.Binding.bindIpAndPort("127.0.0.1", outer), new ExposedPort(inner))));
    }
}
