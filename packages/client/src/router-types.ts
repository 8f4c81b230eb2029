// Generated from the server's router by `npm run generate`. Do not edit.
import type {
  TRPCBuiltRouter,
  TRPCMutationProcedure,
  TRPCQueryProcedure,
  TRPCSubscriptionProcedure,
} from "@trpc/server";
import type { Fields } from "./register.ts";

export type Usuario = {
  id: string;
  _id: string;
  email: string;
  nombre: string | null;
  apellido: string | null;
  telefono: string | null;
  edad: number | null;
  rol: "admin" | "superadmin" | "user";
  perfilCompleto: boolean;
  authProvider: "google" | "local";
  status: "active" | "banned" | "inactive";
  banHasta: string | null;
  banReason: string | null;
  createdAt: string;
  impersonatedBy?: {
    id: string;
    email: string;
  };
} & Fields;

export type LiveEvent =
  | {
      type: "banned";
      banReason: string | null;
      banHasta: string;
    }
  | {
      type: "expired";
    }
  | {
      type: "ready";
    }
  | {
      type: "revoked";
    }
  | {
      type: "role";
      rol: "admin" | "superadmin" | "user";
    };

export type ErrorCode =
  | "ADMIN_REQUIRED"
  | "ALREADY_A_MEMBER"
  | "BAN_CHANGED"
  | "CSRF"
  | "EMAIL_NOT_VERIFIED"
  | "EMAIL_TAKEN"
  | "FORBIDDEN_TARGET"
  | "GOOGLE_DENIED"
  | "GOOGLE_FAILED"
  | "GOOGLE_NOT_CONFIGURED"
  | "IDENTITY_TAKEN"
  | "IMPERSONATING"
  | "INTERNAL"
  | "INVALID_CODE"
  | "INVALID_CREDENTIALS"
  | "INVALID_INVITATION"
  | "LAST_OWNER"
  | "LAST_SUPERADMIN"
  | "LAST_WAY_IN"
  | "LIMIT_REACHED"
  | "LINK_REQUIRED"
  | "NOT_A_MEMBER"
  | "NOT_CONFIGURED"
  | "NOT_FOUND"
  | "PASSKEY_FAILED"
  | "PASSKEY_REQUIRED"
  | "PAYLOAD_TOO_LARGE"
  | "PERMISSION_REQUIRED"
  | "PROVIDER_DENIED"
  | "PROVIDER_FAILED"
  | "RATE_LIMITED"
  | "SCOPE_REQUIRED"
  | "SECOND_FACTOR_REQUIRED"
  | "SECOND_FACTOR_SETUP_REQUIRED"
  | "SIGN_IN_AGAIN"
  | "SIGN_UP_CLOSED"
  | "STILL_REFERENCED"
  | "SUPERADMIN_REQUIRED"
  | "TOKEN_EXPIRED"
  | "TOKEN_INVALID"
  | "TOKEN_REQUIRED"
  | "TOKEN_USER_NOT_FOUND"
  | "UNAVAILABLE"
  | "USER_BANNED"
  | "USER_ROLE_REQUIRED"
  | "VALIDATION"
  | "WRONG_ACCOUNT"
  | "WRONG_PASSWORD";

export type AuthErrorShape = {
  data: {
    code:
      | "BAD_GATEWAY"
      | "BAD_REQUEST"
      | "CLIENT_CLOSED_REQUEST"
      | "CONFLICT"
      | "FORBIDDEN"
      | "GATEWAY_TIMEOUT"
      | "INTERNAL_SERVER_ERROR"
      | "METHOD_NOT_SUPPORTED"
      | "NOT_FOUND"
      | "NOT_IMPLEMENTED"
      | "PARSE_ERROR"
      | "PAYLOAD_TOO_LARGE"
      | "PAYMENT_REQUIRED"
      | "PRECONDITION_FAILED"
      | "PRECONDITION_REQUIRED"
      | "SERVICE_UNAVAILABLE"
      | "TIMEOUT"
      | "TOO_MANY_REQUESTS"
      | "UNAUTHORIZED"
      | "UNPROCESSABLE_CONTENT"
      | "UNSUPPORTED_MEDIA_TYPE";
    httpStatus: number;
    path?: string;
    stack?: string;
    appCode?: ErrorCode;
    ban?: {
      banReason: string | null;
      banHasta: string;
    };
    ticket?: string;
    errores?: Array<{
      campo: string;
      mensaje: string;
      codigo:
        | "BAD_FORMAT"
        | "INVALID"
        | "NOT_ALLOWED"
        | "NOT_A_CHOICE"
        | "OUT_OF_RANGE"
        | "REQUIRED"
        | "TOO_COMMON"
        | "TOO_LARGE"
        | "TOO_LONG"
        | "TOO_SHORT"
        | "WRONG_TYPE";
    }>;
    retryAfterS?: number;
  };
  message: string;
  code:
    | -32001
    | -32002
    | -32003
    | -32004
    | -32005
    | -32008
    | -32009
    | -32012
    | -32013
    | -32015
    | -32022
    | -32028
    | -32029
    | -32099
    | -32600
    | -32603
    | -32700;
};

export type AppRouter = TRPCBuiltRouter<
  { ctx: object; meta: object; errorShape: AuthErrorShape; transformer: false },
  {
    auth: {
      config: TRPCQueryProcedure<{
        input: undefined;
        output: {
          google: boolean;
          providers: Array<{
            name: string;
            label: string;
          }>;
          codeCooldownS: number;
          signUp: boolean;
          live: boolean;
          appName: string | null;
          features: Array<string>;
          origins: Array<string>;
          enrolment: Array<"passkey" | "totp">;
          secondFactorFor: "admins" | "all" | "nobody";
          fields: Array<{
            name: string;
            writtenBy: "admin" | "server" | "user";
            type: "boolean" | "json" | "number" | "string";
            choices?: Array<string>;
          }>;
        };
        meta: object;
      }>;
      login: TRPCMutationProcedure<{
        input: {
          email: string;
          password: string;
        };
        output: {
          usuario: Usuario;
          token?: string;
        };
        meta: object;
      }>;
      secondFactor: TRPCMutationProcedure<{
        input: {
          ticket: string;
          codigo: string;
        };
        output: {
          usuario: Usuario;
          token?: string;
        };
        meta: object;
      }>;
      passkey: {
        start: TRPCMutationProcedure<{
          input: undefined;
          output: {
            options: {
              challenge: string;
              timeout: number;
              userVerification: "required";
              rpId?: string;
            };
          };
          meta: object;
        }>;
        finish: TRPCMutationProcedure<{
          input: {
            response: {
              id: string;
            };
          };
          output: {
            usuario: Usuario;
            token?: string;
          };
          meta: object;
        }>;
      };
      code: {
        start: TRPCMutationProcedure<{
          input: {
            email: string;
          };
          output: {
            message: string;
          };
          meta: object;
        }>;
        verify: TRPCMutationProcedure<{
          input: {
            email: string;
            codigo: string;
          };
          output: {
            usuario: Usuario;
            token?: string;
            removed?: Array<{
              kind: "key" | "link" | "passkey" | "password";
              name: string;
            }>;
          };
          meta: object;
        }>;
      };
      logout: TRPCMutationProcedure<{
        input: undefined;
        output: {
          message: string;
          wasImpersonating?: true;
        };
        meta: object;
      }>;
      logoutAll: TRPCMutationProcedure<{
        input: undefined;
        output: {
          message: string;
        };
        meta: object;
      }>;
      signUp: {
        start: TRPCMutationProcedure<{
          input: {
            nombre: string;
            email: string;
            password: string;
            apellido?: string | null;
            edad?: number | string | null;
            telefono?: string | null;
          } & Partial<Fields>;
          output: {
            message: string;
          };
          meta: object;
        }>;
        resend: TRPCMutationProcedure<{
          input: {
            email: string;
          };
          output: {
            message: string;
          };
          meta: object;
        }>;
        verify: TRPCMutationProcedure<{
          input: {
            email: string;
            codigo: string;
            password?: string;
          };
          output: {
            usuario: Usuario;
            token?: string;
          };
          meta: object;
        }>;
      };
      recovery: {
        start: TRPCMutationProcedure<{
          input: {
            email: string;
          };
          output: {
            message: string;
          };
          meta: object;
        }>;
        verify: TRPCMutationProcedure<{
          input: {
            email: string;
            codigo: string;
          };
          output: {
            message: string;
          };
          meta: object;
        }>;
        reset: TRPCMutationProcedure<{
          input: {
            email: string;
            codigo: string;
            password: string;
          };
          output: {
            message: string;
            removed?: Array<{
              kind: "key" | "link" | "passkey" | "password";
              name: string;
            }>;
          };
          meta: object;
        }>;
      };
    };
    user: {
      profile: TRPCQueryProcedure<{
        input: undefined;
        output: Usuario;
        meta: object;
      }>;
      completeProfile: TRPCMutationProcedure<{
        input: {
          apellido: string;
          edad: number | string;
          telefono: string;
        };
        output: Usuario;
        meta: object;
      }>;
      update: TRPCMutationProcedure<{
        input: {
          apellido?: string | null;
          edad?: number | string | null;
          telefono?: string | null;
          nombre?: string;
        } & Partial<Fields>;
        output: Usuario;
        meta: object;
      }>;
      changePassword: TRPCMutationProcedure<{
        input: {
          passwordActual: string;
          passwordNueva: string;
        };
        output: {
          usuario: Usuario;
          token?: string;
        };
        meta: object;
      }>;
      setFirstPassword: TRPCMutationProcedure<{
        input: {
          password: string;
        };
        output: {
          usuario: Usuario;
          token?: string;
        };
        meta: object;
      }>;
      security: TRPCQueryProcedure<{
        input: undefined;
        output: {
          hasPassword: boolean;
          totp: boolean;
          recoveryCodesLeft: number;
          passkeys: Array<{
            id: string;
            name: string;
            createdAt: string;
            lastUsedAt: string | null;
          }>;
          identities: Array<{
            provider: string;
            createdAt: string;
          }>;
        };
        meta: object;
      }>;
      totp: {
        start: TRPCMutationProcedure<{
          input: undefined;
          output: {
            secret: string;
            uri: string;
          };
          meta: object;
        }>;
        confirm: TRPCMutationProcedure<{
          input: {
            codigo: string;
          };
          output: {
            usuario: Usuario;
            recoveryCodes: Array<string>;
            token?: string;
          };
          meta: object;
        }>;
        remove: TRPCMutationProcedure<{
          input: undefined;
          output: {
            message: string;
            removed?: Array<{
              kind: "key" | "link" | "passkey" | "password";
              name: string;
            }>;
          };
          meta: object;
        }>;
        newRecoveryCodes: TRPCMutationProcedure<{
          input: undefined;
          output: {
            recoveryCodes: Array<string>;
          };
          meta: object;
        }>;
      };
      passkeys: {
        start: TRPCMutationProcedure<{
          input: undefined;
          output: {
            options: {
              challenge: string;
              rp: {
                id: string;
                name: string;
              };
              user: {
                id: string;
                name: string;
                displayName: string;
              };
              pubKeyCredParams: Array<{
                type: "public-key";
                alg: number;
              }>;
              timeout: number;
              attestation: "none";
              excludeCredentials: Array<{
                type: "public-key";
                id: string;
              }>;
              authenticatorSelection: {
                residentKey: "required";
                requireResidentKey: true;
                userVerification: "required";
              };
            };
          };
          meta: object;
        }>;
        add: TRPCMutationProcedure<{
          input: {
            response: {
              id: string;
            };
            name?: string | null;
          };
          output: {
            usuario: Usuario;
            passkey: {
              id: string;
              name: string;
              createdAt: string;
              lastUsedAt: string | null;
            };
            token?: string;
          };
          meta: object;
        }>;
        remove: TRPCMutationProcedure<{
          input: {
            id: string;
          };
          output: {
            message: string;
          };
          meta: object;
        }>;
      };
      identities: {
        add: TRPCMutationProcedure<{
          input: {
            proof: string;
            verifier: string;
          };
          output: {
            message: string;
          };
          meta: object;
        }>;
        remove: TRPCMutationProcedure<{
          input: {
            provider: string;
          };
          output: {
            message: string;
          };
          meta: object;
        }>;
      };
      devices: {
        list: TRPCQueryProcedure<{
          input: undefined;
          output: {
            devices: Array<{
              id: string;
              current: boolean;
              method: string;
              ip: string | null;
              userAgent: string | null;
              createdAt: string;
              expiresAt: string;
            }>;
          };
          meta: object;
        }>;
        logout: TRPCMutationProcedure<{
          input: {
            id: string;
          };
          output: {
            message: string;
          };
          meta: object;
        }>;
      };
      keys: {
        create: TRPCMutationProcedure<{
          input: {
            name: string;
            scopes: Array<string>;
            teamId?: string | null;
            expiresInDays?: number | string | null;
          };
          output: {
            key: {
              id: string;
              userId: string;
              name: string;
              scopes: Array<string>;
              teamId: string | null;
              lastFour: string;
              createdAt: string;
              expiresAt: string | null;
              lastUsedAt: string | null;
            };
            secret: string;
          };
          meta: object;
        }>;
        list: TRPCQueryProcedure<{
          input: undefined;
          output: {
            keys: Array<{
              id: string;
              userId: string;
              name: string;
              scopes: Array<string>;
              teamId: string | null;
              lastFour: string;
              createdAt: string;
              expiresAt: string | null;
              lastUsedAt: string | null;
            }>;
          };
          meta: object;
        }>;
        scopes: TRPCQueryProcedure<{
          input: undefined;
          output: {
            scopes: Array<string>;
            teamScopes: Array<string>;
          };
          meta: object;
        }>;
        revoke: TRPCMutationProcedure<{
          input: {
            id: string;
          };
          output: {
            message: string;
          };
          meta: object;
        }>;
      };
      email: {
        start: TRPCMutationProcedure<{
          input: {
            email: string;
          };
          output: {
            message: string;
          };
          meta: object;
        }>;
        confirm: TRPCMutationProcedure<{
          input: {
            email: string;
            codigo: string;
            codigoActual: string;
          };
          output: Usuario;
          meta: object;
        }>;
      };
      delete: TRPCMutationProcedure<{
        input: undefined;
        output: {
          message: string;
        };
        meta: object;
      }>;
      events: TRPCSubscriptionProcedure<{
        input: undefined;
        output: AsyncIterable<LiveEvent>;
        meta: object;
      }>;
    };
    teams: {
      create: TRPCMutationProcedure<{
        input: {
          name: string;
        };
        output: {
          team: {
            id: string;
            name: string;
            createdAt: string;
            role: string;
            permissions: Array<string>;
          };
        };
        meta: object;
      }>;
      list: TRPCQueryProcedure<{
        input: undefined;
        output: {
          teams: Array<{
            id: string;
            name: string;
            createdAt: string;
            role: string;
            permissions: Array<string>;
          }>;
        };
        meta: object;
      }>;
      options: TRPCQueryProcedure<{
        input: undefined;
        output: {
          mayCreate: boolean;
          roles: Array<{
            name: string;
            permissions: Array<string>;
          }>;
        };
        meta: object;
      }>;
      get: TRPCQueryProcedure<{
        input: {
          teamId: string;
        };
        output: {
          team: {
            id: string;
            name: string;
            createdAt: string;
            role: string;
            permissions: Array<string>;
          };
        };
        meta: object;
      }>;
      update: TRPCMutationProcedure<{
        input: {
          name: string;
          teamId: string;
        };
        output: {
          team: {
            id: string;
            name: string;
            createdAt: string;
            role: string;
            permissions: Array<string>;
          };
        };
        meta: object;
      }>;
      delete: TRPCMutationProcedure<{
        input: {
          teamId: string;
        };
        output: {
          message: string;
        };
        meta: object;
      }>;
      members: {
        list: TRPCQueryProcedure<{
          input: {
            teamId: string;
            limit?: number | string;
            cursor?: string | null;
          };
          output: {
            members: Array<{
              userId: string;
              email: string;
              nombre: string | null;
              apellido: string | null;
              role: string;
              joinedAt: string;
            }>;
            nextCursor: string | null;
          };
          meta: object;
        }>;
        setRole: TRPCMutationProcedure<{
          input: {
            role: string;
            userId: string;
            teamId: string;
          };
          output: {
            member: {
              userId: string;
              email: string;
              nombre: string | null;
              apellido: string | null;
              role: string;
              joinedAt: string;
            };
          };
          meta: object;
        }>;
        remove: TRPCMutationProcedure<{
          input: {
            userId: string;
            teamId: string;
          };
          output: {
            message: string;
          };
          meta: object;
        }>;
      };
      invitations: {
        create: TRPCMutationProcedure<{
          input: {
            email: string;
            role: string;
            teamId: string;
          };
          output: {
            invitation: {
              id: string;
              email: string;
              role: string;
              expiresAt: string;
            };
          };
          meta: object;
        }>;
        list: TRPCQueryProcedure<{
          input: {
            teamId: string;
          };
          output: {
            invitations: Array<{
              id: string;
              email: string;
              role: string;
              expiresAt: string;
            }>;
          };
          meta: object;
        }>;
        revoke: TRPCMutationProcedure<{
          input: {
            id: string;
            teamId: string;
          };
          output: {
            message: string;
          };
          meta: object;
        }>;
        preview: TRPCMutationProcedure<{
          input: {
            secret: string;
          };
          output: {
            teamName: string;
            email: string;
            role: string;
            hasAccount: boolean;
          };
          meta: object;
        }>;
        accept: TRPCMutationProcedure<{
          input: {
            secret: string;
          };
          output: {
            team: {
              id: string;
              name: string;
              createdAt: string;
              role: string;
              permissions: Array<string>;
            };
          };
          meta: object;
        }>;
        signUp: TRPCMutationProcedure<{
          input: {
            secret: string;
            nombre: string;
            password: string;
          } & Partial<Fields>;
          output: {
            usuario: Usuario;
            team: {
              id: string;
              name: string;
              createdAt: string;
              role: string;
              permissions: Array<string>;
            };
            token?: string;
          };
          meta: object;
        }>;
      };
      keys: {
        list: TRPCQueryProcedure<{
          input: {
            teamId: string;
          };
          output: {
            keys: Array<{
              id: string;
              userId: string;
              name: string;
              scopes: Array<string>;
              teamId: string | null;
              lastFour: string;
              createdAt: string;
              expiresAt: string | null;
              lastUsedAt: string | null;
            }>;
          };
          meta: object;
        }>;
        revoke: TRPCMutationProcedure<{
          input: {
            id: string;
            teamId: string;
          };
          output: {
            message: string;
          };
          meta: object;
        }>;
      };
    };
    admin: {
      users: {
        list: TRPCQueryProcedure<{
          input:
            | {
                limit?: number | string;
                cursor?: string | null;
                q?: string;
                match?: "start" | "words";
                rol?: "admin" | "superadmin" | "user";
                status?: "active" | "banned" | "inactive";
                maxTotal?: number | string;
              }
            | undefined;
          output: {
            usuarios: Array<Usuario>;
            total: number;
            nextCursor: string | null;
            isPartial?: boolean;
          };
          meta: object;
        }>;
        get: TRPCQueryProcedure<{
          input: {
            id: string;
          };
          output: Usuario;
          meta: object;
        }>;
        create: TRPCMutationProcedure<{
          input: {
            nombre: string;
            email: string;
            password: string;
            rol?: "admin" | "user";
            apellido?: string | null;
            edad?: number | string | null;
            telefono?: string | null;
          } & Partial<Fields>;
          output: Usuario;
          meta: object;
        }>;
        invite: TRPCMutationProcedure<{
          input: {
            email: string;
            nombre: string;
            rol?: "admin" | "user";
          };
          output: Usuario;
          meta: object;
        }>;
        invitation: TRPCQueryProcedure<{
          input: {
            id: string;
          };
          output: {
            isPending: boolean;
          };
          meta: object;
        }>;
        update: TRPCMutationProcedure<{
          input: {
            id: string;
            apellido?: string | null;
            edad?: number | string | null;
            telefono?: string | null;
            nombre?: string;
          } & Partial<Fields>;
          output: Usuario;
          meta: object;
        }>;
        ban: TRPCMutationProcedure<{
          input: {
            id: string;
            motivo?: string | null;
            dias?: number | string;
            hasta?: string;
            permanente?: boolean;
            expectedBanHasta?: string | null;
          };
          output: Usuario;
          meta: object;
        }>;
        unban: TRPCMutationProcedure<{
          input: {
            id: string;
            expectedBanHasta?: string | null;
          };
          output: Usuario;
          meta: object;
        }>;
        setRole: TRPCMutationProcedure<{
          input: {
            rol: "admin" | "user";
            id: string;
          };
          output: Usuario;
          meta: object;
        }>;
        logout: TRPCMutationProcedure<{
          input: {
            id: string;
          };
          output: {
            message: string;
          };
          meta: object;
        }>;
        security: TRPCQueryProcedure<{
          input: {
            id: string;
          };
          output: {
            hasPassword: boolean;
            totp: boolean;
            recoveryCodesLeft: number;
            passkeys: Array<{
              id: string;
              name: string;
              createdAt: string;
              lastUsedAt: string | null;
            }>;
            identities: Array<{
              provider: string;
              createdAt: string;
            }>;
          };
          meta: object;
        }>;
        resetSecondFactor: TRPCMutationProcedure<{
          input: {
            id: string;
          };
          output: {
            message: string;
          };
          meta: object;
        }>;
        impersonate: TRPCMutationProcedure<{
          input: {
            reason: string;
            id: string;
          };
          output: {
            usuario: Usuario;
            token?: string;
          };
          meta: object;
        }>;
        keys: {
          list: TRPCQueryProcedure<{
            input: {
              id: string;
            };
            output: {
              keys: Array<{
                id: string;
                userId: string;
                name: string;
                scopes: Array<string>;
                teamId: string | null;
                lastFour: string;
                createdAt: string;
                expiresAt: string | null;
                lastUsedAt: string | null;
              }>;
            };
            meta: object;
          }>;
          revoke: TRPCMutationProcedure<{
            input: {
              keyId: string;
              id: string;
            };
            output: {
              message: string;
            };
            meta: object;
          }>;
        };
        delete: TRPCMutationProcedure<{
          input: {
            id: string;
          };
          output: {
            message: string;
          };
          meta: object;
        }>;
      };
      teams: {
        list: TRPCQueryProcedure<{
          input:
            | {
                limit?: number | string;
                cursor?: string | null;
                q?: string;
              }
            | undefined;
          output: {
            teams: Array<{
              id: string;
              name: string;
              createdAt: string;
            }>;
            nextCursor: string | null;
          };
          meta: object;
        }>;
        get: TRPCQueryProcedure<{
          input: {
            teamId: string;
          };
          output: {
            team: {
              id: string;
              name: string;
              createdAt: string;
            };
          };
          meta: object;
        }>;
        members: TRPCQueryProcedure<{
          input: {
            teamId: string;
            limit?: number | string;
            cursor?: string | null;
          };
          output: {
            members: Array<{
              userId: string;
              email: string;
              nombre: string | null;
              apellido: string | null;
              role: string;
              joinedAt: string;
            }>;
            nextCursor: string | null;
          };
          meta: object;
        }>;
        makeOwner: TRPCMutationProcedure<{
          input: {
            userId: string;
            teamId: string;
          };
          output: {
            member: {
              userId: string;
              email: string;
              nombre: string | null;
              apellido: string | null;
              role: string;
              joinedAt: string;
            };
          };
          meta: object;
        }>;
        delete: TRPCMutationProcedure<{
          input: {
            teamId: string;
          };
          output: {
            message: string;
          };
          meta: object;
        }>;
      };
      audit: TRPCQueryProcedure<{
        input:
          | {
              limit?: number | string;
              cursor?: string | null;
              userId?: string;
              email?: string;
              teamId?: string;
              type?:
                | "ban"
                | "delete"
                | "email"
                | "factor"
                | "impersonation"
                | "import"
                | "key"
                | "link"
                | "login"
                | "login_failed"
                | "logout"
                | "password"
                | "register"
                | "role_change"
                | "team"
                | "unban"
                | "update";
            }
          | undefined;
        output: {
          logs: Array<{
            _id: string;
            type:
              | "ban"
              | "delete"
              | "email"
              | "factor"
              | "impersonation"
              | "import"
              | "key"
              | "link"
              | "login"
              | "login_failed"
              | "logout"
              | "password"
              | "register"
              | "role_change"
              | "team"
              | "unban"
              | "update";
            event: string | null;
            params: Record<string, boolean | number | string | null>;
            action: string;
            details: string;
            user: string | null;
            actorId: string | null;
            targetId: string | null;
            ip: string | null;
            createdAt: string;
          }>;
          nextCursor: string | null;
        };
        meta: object;
      }>;
      stats: TRPCQueryProcedure<{
        input: undefined;
        output: {
          totalUsuarios: number;
          nuevosHoy: number;
          baneados: number;
          admins: number;
          registrosPorDia: Array<{
            fecha: string;
            total: number;
          }>;
        };
        meta: object;
      }>;
    };
  }
>;
