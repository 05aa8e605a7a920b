package dev.vitrine.trace.geometry;

import dev.vitrine.bvh.BoxTree;

/**
 * A mesh that is in the tables.
 *
 * @param firstTriangle where its triangles start, in the order of the tree's places
 * @param link to its root
 */
record PackedMesh(Mesh mesh, BoxTree tree, BoxTree.Node root, int firstTriangle, int link) {}
