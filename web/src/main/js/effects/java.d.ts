// What the Java of effects exports: LinkerExports and CompilerExports. Answers are JSON, with a `problem` if there is one.

declare module 'vitrine:effect-linker' {
  export interface Linker {
    link(baked: unknown, options: unknown, modelMaterials: string[], glue: Record<string, string>): string;
    explain(driverMessage: string): string;
    set(name: string, value: unknown, now: number, duration: number, easing: string): string;
    advance(now: number, sink: (uniform: string, numbers: Float32Array) => void): void;
    isMoving(name: string): boolean;
  }

  export interface Compiler {
    compile(source: string, options: unknown): string;
  }

  export interface Picture {
    name: string;
    /** The texture whose image the user gave, or null for one pixel of `standIn`. */
    texture: string | null;
    standIn: number;
    cube: boolean;
    srgb: boolean;
    smooth: boolean;
    wrapU: number;
    wrapV: number;
  }

  /** LinkedEffect.plan. */
  export interface Plan {
    materials: string[] | null;
    reach: number;
    animated: boolean;
    passes: { name: string; text: string; layers: number[]; wireframe: boolean; needsNormals: boolean }[];
    pictures: Picture[];
  }

  export function newLinker(): Linker;
  export function smoothNormals(positions: Float32Array, corners: Int32Array): Float32Array;
}

declare module 'vitrine:effect-glue' {
  const files: Record<string, string>;
  export default files;
}
