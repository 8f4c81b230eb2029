import { blankable, integerField, textField } from "../../base/input.ts";
import { newPassword } from "../passwords/rules.ts";
import { email } from "./email.ts";

export const MAX_NAME_LENGTH = 100;

export const nombre = textField("el nombre", MAX_NAME_LENGTH).min(1, "Falta el nombre");
export const apellido = textField("el apellido", MAX_NAME_LENGTH).min(1, "Falta el apellido");
export const telefono = textField("el teléfono", 30).min(1, "Falta el teléfono");
export const edad = integerField("la edad", 1, 120);

export const optionalProfileFields = {
  apellido: blankable(apellido),
  edad: blankable(edad),
  telefono: blankable(telefono),
};

export const newAccountFields = { nombre, email, password: newPassword, ...optionalProfileFields };
