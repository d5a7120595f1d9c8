/**
 * Points, lines and regions on the globe, and pure functions that measure them.
 *
 * @module effect-primitives/geo
 */
export type { DegreesOptions } from "../primitives/place/degrees.js"
export { Latitude, type LatitudeFacts } from "../primitives/place/Latitude.js"
export { Longitude, type LongitudeFacts } from "../primitives/place/Longitude.js"
export { Coordinate, type CoordinateFacts, type EncodedCoordinate } from "./Coordinate.js"
export {
  feature,
  featureCollection,
  type FeatureCollectionFields,
  type FeatureCollectionModel,
  type FeatureFields,
  type FeatureModel
} from "./features.js"
export { GeoBoundary, type GeoBoundaryFacts, type GeoBoundaryOptions } from "./GeoBoundary.js"
export { GeoDistance, type GeoDistanceFacts, type GeoDistanceFormat } from "./GeoDistance.js"
export { Geofence, type GeofenceFacts, type GeofenceFields } from "./Geofence.js"
export { GeoIndex, type NearestRegion } from "./GeoIndex.js"
export { GeoLine, type GeoLineFacts, type PolylineOptions } from "./GeoLine.js"
export type { EdgeKind, GeoJsonBoundary, GeoJsonLine, GeoJsonPoint, GeoJsonPosition } from "./geoJson.js"
export { GeoRoute, type GeoRouteFacts, type GeoRouteFields } from "./GeoRoute.js"
export type { BoundingBox } from "./geoJson.js"
export { boundingBox } from "./measures/boundingBox.js"
export { centroid } from "./measures/centroid.js"
export { contains } from "./measures/contains.js"
export { densify } from "./measures/densify.js"
export { distanceToEdge } from "./measures/distanceToEdge.js"
export { geodesicArea } from "./measures/geodesicArea.js"
export { length, nearestOnLine, pointAlong, type PointOnLine } from "./measures/lines.js"
export { geodesicDistance } from "./measures/geodesicDistance.js"
export { bearing, type Course, destination, distance, distances, midpoint } from "./measures/points.js"
export { isWithinRadius, type NearbyPoint, nearest } from "./measures/radius.js"
export { covers, intersects, type Relation } from "./measures/relations.js"
export { simplify } from "./measures/simplify.js"
export { type SelfIntersection, selfIntersections } from "./measures/selfIntersections.js"
export { area, perimeter } from "./measures/size.js"
export { type NearestOptions, type NearestPoint, PointIndex } from "./PointIndex.js"
export type { Reach } from "./reach.js"
export type { CoordinateFields } from "./readCoordinate.js"
export type { RouteBuilder } from "./RouteBuilder.js"
export { RouteSegment, type RouteSegmentFacts, type RouteSegmentFields } from "./RouteSegment.js"
export type { DistanceUnit } from "./text/metres.js"
