import type { Usuario } from "@eco-it/client";
import type { ReactElement } from "react";
import { Field } from "../ui/field.tsx";
import type { Values } from "../ui/form.tsx";

/** The three fields that make a profile complete. */
export function ProfileFields({
  user,
  isOptional,
  isSomeoneElse,
}: {
  user: Usuario;
  isOptional?: boolean;
  isSomeoneElse?: boolean;
}): ReactElement {
  return (
    <>
      <Field
        name="apellido"
        autoComplete={isSomeoneElse ? "off" : "family-name"}
        defaultValue={user.apellido ?? ""}
        isOptional={isOptional}
      />
      <Field
        name="edad"
        inputMode="numeric"
        autoComplete="off"
        defaultValue={user.edad ?? ""}
        isOptional={isOptional}
      />
      <Field
        name="telefono"
        type="tel"
        autoComplete={isSomeoneElse ? "off" : "tel"}
        defaultValue={user.telefono ?? ""}
        isOptional={isOptional}
      />
    </>
  );
}

export function profileValues(value: Values): { apellido: string; edad: string; telefono: string } {
  return { apellido: value("apellido"), edad: value("edad"), telefono: value("telefono") };
}
