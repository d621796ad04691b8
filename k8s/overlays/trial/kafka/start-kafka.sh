#!/bin/sh
# The image's own start script writes to its root file system, which is read-only here.
set -eu
export LOG_DIR=/tmp/kafka KAFKA_HEAP_OPTS=-Xmx512m
/opt/kafka/bin/kafka-storage.sh format --ignore-formatted --cluster-id aHlwbGFuLXRyaWFsLTAwMQ --config /config/server.properties
exec /opt/kafka/bin/kafka-server-start.sh /config/server.properties
