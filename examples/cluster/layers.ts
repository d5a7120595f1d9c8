// Effect's cluster over sockets, with its messages and locks in PostgreSQL.
import * as NodeClusterSocket from "@effect/platform-node-shared/NodeClusterSocket"
import * as NodeCrypto from "@effect/platform-node-shared/NodeCrypto"
import { PgClient } from "@effect/sql-pg"
import { Config, Layer, Option } from "effect"
import {
  RunnerAddress,
  RunnerHealth,
  Runners,
  ShardingConfig,
  SocketRunner,
  SqlMessageStorage,
  SqlRunnerStorage
} from "effect/cluster"
import { RpcSerialization } from "effect/rpc"

export const Database = PgClient.layerConfig({ url: Config.Redacted("DATABASE_URL") })

const services = (runnerAddress: Option.Option<RunnerAddress.RunnerAddress>) =>
  Layer.mergeAll(RunnerHealth.layerPing.pipe(Layer.provide(Runners.layerRpc)), SqlRunnerStorage.layer).pipe(
    Layer.provideMerge(NodeClusterSocket.layerClientProtocol),
    Layer.provideMerge(SqlMessageStorage.layer.pipe(Layer.provide(NodeCrypto.layerDigest))),
    Layer.provideMerge(
      ShardingConfig.layer({
        runnerAddress,
        shardsPerGroup: 32,
        // With these, the shards of a dead runner move in about ten seconds. Shorter times make the locks flap.
        shardLockRefreshInterval: "2 seconds",
        shardLockExpiration: "8 seconds",
        refreshAssignmentsInterval: "1 second",
        entityMessagePollInterval: "1 second",
        runnerHealthCheckInterval: "2 seconds"
      })
    ),
    Layer.provideMerge(RpcSerialization.layerSchemaBinary()),
    Layer.provideMerge(Database)
  )

export const runnerAt = (host: string, port: number) =>
  SocketRunner.layer.pipe(
    Layer.provide(NodeClusterSocket.layerSocketServer),
    Layer.provideMerge(services(Option.some(RunnerAddress.make(host, port))))
  )

export const Client = SocketRunner.layerClientOnly.pipe(Layer.provideMerge(services(Option.none())))
