// Buttons, with a text or with an icon alone.
import type { ComponentProps, JSX } from "preact";
import { Icon, type IconName } from "./icon";

type Props = Omit<ComponentProps<"button">, "icon" | "label" | "role">;

export function Button({ icon, children, ...rest }: Props & { icon?: IconName }): JSX.Element {
  return (
    <button type="button" class="button" {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function IconButton({ icon, label, ...rest }: Props & { icon: IconName; label: string }): JSX.Element {
  return (
    <button type="button" class="icon-button" aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}
