version: 1
mistakes:
  loose-shoe:
    - replace: |-
        constructor(
          readonly name: string,
          readonly size: number,
        ) {}
      with: |-
        readonly name = "";
        readonly size: any;
        constructor(_name: string, size: number) {
          this.size = size;
    - replace: export class Person {
      with: |-
        }
        export class Person {
  plain-error:
    - replace: throw new RangeError(`age must not be negative, but is ${age}`);
      with: throw new Error(`age must not be negative, but is ${age}`);
  refuses-zero:
    - replace: if (age < 0) {
      with: if (age <= 0) {
  returns-a-copy:
    - replace: this.shoe = new Shoe(name, shoeSize);
      with: |-
        this.shoe = new Shoe(name, shoeSize);
        return { ...this };
  returns-the-shoe:
    - replace: this.shoe = new Shoe(name, shoeSize);
      with: |-
        this.shoe = new Shoe(name, shoeSize);
        return Object.assign(this.shoe);
  shared-default:
    - replace: "export function defaultPerson(): Person {"
      with: |-
        const nobody = new Person("Nobody", 0, 20);
        export function defaultPerson(): Person {
    - replace: return new Person("Nobody", 0, 20);
      with: return nobody;
