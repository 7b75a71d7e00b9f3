// The searchable list under a section's field: an ARIA combobox.
import { make, turns } from "./common.js";

export function attachPicker(input, search) {
  const popup = input.nextElementSibling;
  const [list, remark] = popup.children;
  const nextTurn = turns();
  const active = () => list.querySelector("[aria-selected=true]");

  function activate(option) {
    active()?.removeAttribute("aria-selected");
    input.removeAttribute("aria-activedescendant");
    if (!option) return;
    option.ariaSelected = "true";
    input.setAttribute("aria-activedescendant", option.id);
    option.scrollIntoView({ block: "nearest" });
  }

  function close() {
    nextTurn();
    activate(null);
    popup.hidden = true;
    input.ariaExpanded = "false";
  }

  async function open(text) {
    const isCurrent = nextTurn();
    activate(null);
    const reply = await search(text).catch(() => null);
    if (!isCurrent() || !reply) return;
    activate(null);
    list.replaceChildren(
      ...reply.found.map(({ value, about }, index) =>
        make("li", { id: `${list.id}-${index}`, role: "option" }, make("span", {}, value), make("small", {}, about)),
      ),
    );
    remark.textContent = reply.remark;
    popup.hidden = false;
    input.ariaExpanded = "true";
  }

  function choose(option) {
    input.value = option.firstChild.textContent;
    input.dispatchEvent(new Event("input", { bubbles: true }));
    close();
  }

  input.addEventListener("input", (event) => event.isTrusted && open(input.value));
  input.addEventListener("click", () => popup.hidden && open(""));
  input.addEventListener("blur", close);
  input.addEventListener("keydown", (event) => {
    if (event.key === "ArrowDown" && popup.hidden) open("");
    else if (popup.hidden) return;
    else if (event.key === "ArrowDown") activate(active()?.nextElementSibling ?? list.firstElementChild);
    else if (event.key === "ArrowUp") activate(active()?.previousElementSibling ?? list.lastElementChild);
    else if (event.key === "Enter" && active()) choose(active());
    else if (event.key === "Escape" || event.key === "Enter") close();
    else return;
    event.preventDefault();
  });
  popup.addEventListener("mousedown", (event) => event.preventDefault()); // the field keeps the focus
  list.addEventListener("click", ({ target }) => target.closest("li") && choose(target.closest("li")));
}
