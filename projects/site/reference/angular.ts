// Teaches TypeDoc what Angular's declarations mean, and leaves out what is not public.
import {
  Comment,
  Converter,
  ReferenceType,
  ReflectionKind,
  type Application,
  type Context,
  type DeclarationReflection,
  type Reflection,
} from 'typedoc';

/** What Angular calls, and apps do not. */
const FOR_ANGULAR = /^(ng[A-Z]\w+|writeValue|registerOn\w+|setDisabledState|validate)$/;

const BINDINGS: Record<string, ((name: string) => string) | undefined> = {
  InputSignal: (name) => `[${name}]`,
  InputSignalWithTransform: (name) => `[${name}]`,
  ModelSignal: (name) => `[(${name})]`,
  OutputEmitterRef: (name) => `(${name})`,
  OutputRef: (name) => `(${name})`,
};

export function describeAngular(app: Application): void {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, (context) => {
    const { project } = context;
    const classes = project.getReflectionsByKind(ReflectionKind.Class) as DeclarationReflection[];
    const hidden = classes.flatMap((one) => describeClass(one, context));
    hidden.push(...Object.values(project.reflections).filter(({ name }) => name.startsWith('ɵ')));
    for (const reflection of hidden) project.removeReflection(reflection);
  });
}

/** Gives a directive its selector and its bindings, and returns the members that are of no use to apps. */
function describeClass(reflection: DeclarationReflection, context: Context): Reflection[] {
  const members = reflection.children ?? [];
  if (!members.some(({ name }) => name === 'ɵfac')) return [];

  // As text, since the type that holds the selector and the aliases resolves to `unknown`.
  const source = context.getSymbolFromReflection(reflection)?.valueDeclaration?.getText() ?? '';
  const definition = /ɵɵ(?:Component|Directive)Declaration<.*/.exec(source)?.[0] ?? '';
  const selector = /^[^"]*, "([^"]+)"/.exec(definition)?.[1];
  if (selector) {
    reflection.comment ??= new Comment();
    reflection.comment.summary.push(
      { kind: 'text', text: '\n\nSelector: ' },
      { kind: 'code', text: `\`${selector}\`` },
    );
  }
  for (const member of members) {
    const alias = new RegExp(`"${member.name}": (?:\\{ "alias": )?"(\\w+)"`).exec(definition)?.[1];
    describeBinding(member, alias ?? member.name);
  }
  return members.filter(
    (member) => member.kindOf(ReflectionKind.Constructor) || FOR_ANGULAR.test(member.name),
  );
}

/** Names an input or output as a template does, with the type that it takes or emits. */
function describeBinding(member: DeclarationReflection, alias: string): void {
  if (!(member.type instanceof ReferenceType)) return;
  const write = BINDINGS[member.type.name];
  if (!write) return;
  const [read, written] = member.type.typeArguments ?? [];
  member.name = write(alias);
  member.type = !written || written.toString() === 'unknown' ? read : written;
}
