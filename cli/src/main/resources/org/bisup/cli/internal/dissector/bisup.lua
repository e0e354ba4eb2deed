-- B-ISUP (ITU-T Q.2763) for Wireshark. Printed by `bisup dissector`: print it again rather than edit it.
-- Put it in the personal Lua plugins folder, or run: tshark -X lua_script:bisup.lua

local bisup = Proto("bisup", "Broadband ISDN User Part")
bisup.prefs.code_1998 = Pref.bool("Calling soft PVC endpoint is 0x79", false,
    "Use the code of Q.2767.1 (1998). In Q.2763 (1999) it is 0x98, and 0x79 is the collect call request.")

local SERVICE_INDICATOR = 9
local HEADER = 3 -- a name and two octets of length

local registered = {}

local function register(proto_field)
    registered[#registered + 1] = proto_field
    return proto_field
end

local CAPITALS = {}
for word in ([[aal abr aesa afi atc atm cbr ccbs ccss cdvt clp0 esi gug gvns iam id isc isdn mcid mid mlpp oam opsp pvc
    rm scf sdu sscs tnrn uid vci vpci]]):gmatch("%w+") do
    CAPITALS[word] = word:upper()
end

local function label(key)
    return (key:match("[^.]*$"):gsub("%w+", CAPITALS):gsub("%-", " "):gsub("^%l", string.upper))
end

local function plain(make, key)
    return register(make("bisup." .. key, label(key)))
end

local UNSIGNED = { ProtoField.uint8, ProtoField.uint16, ProtoField.uint24, ProtoField.uint32 }

-- Some bits of a word. Lua's versions share no bit operators, so this script uses arithmetic.
local function bits(key, kind, octets, shift, width, unit, meanings)
    local mask = width < 8 * octets and math.floor((2 ^ width - 1) * 2 ^ shift) or nil
    local radix = kind == "BCD" and base.HEX or base.DEC
    return {
        name = key:match("[^.]*$"), kind = kind, shift = shift, width = width, unit = unit, meanings = meanings,
        field = register(UNSIGNED[octets]("bisup." .. key, label(key), radix, meanings, mask)),
    }
end

local function extract(word, shift, width)
    return math.floor(math.floor(word / 2 ^ shift) % 2 ^ width)
end

-- The codec's table. N holds the named values, and F the fields.

local N, F = {}, {}
--TABLE--

-- The walk over a layout. `w` is its state; with no `w.tree`, it only checks. Each step returns whether it fits.

local steps = {}

local function fail(w, fault)
    w.fault = fault
    return false
end

local function has(w, octets, stop)
    return octets <= stop - w.at or fail(w, faults.TOO_SHORT)
end

local function sequence(w, body, stop)
    for _, element in ipairs(body) do
        if not steps[element.is](w, element, stop) then return false end
    end
    return true
end

local function exactly(w, body, stop)
    return sequence(w, body, stop) and (w.at == stop or fail(w, faults.TOO_LONG))
end

local function octet(tvb, at)
    return tvb(at, 1):uint()
end

-- The offset after the first octet with bit 8 set, or one past `stop` if there is none.
local function skip_extended(tvb, at, stop)
    while at < stop and octet(tvb, at) < 0x80 do at = at + 1 end
    return at + 1
end

local function remember(w, name, value, meaning)
    w.seen[name] = w.seen[name] or value
    w.seen[name .. "?"] = w.seen[name .. "?"] or meaning
end

function steps.word(w, word, stop)
    if not has(w, word.octets, stop) then return false end
    local range = w.tvb(w.at, word.octets)
    w.last = word.low_first and range:le_uint() or range:uint()
    for _, f in ipairs(word) do
        local value = extract(w.last, f.shift, f.width)
        if f.kind == "ODD" then w.odd = value ~= 0 end
        if f.kind == "LENGTH" then w.length = value end
        if w.tree then
            local item = word.low_first and w.tree:add_le(f.field, range) or w.tree:add(f.field, range)
            if f.unit ~= "" then item:append_text(" " .. f.unit) end
            remember(w, f.name, string.format("%.0f", value), f.meanings and f.meanings[value])
        end
    end
    w.at = w.at + word.octets
    return true
end

local function take(w, octets, length, stop)
    if not has(w, length, stop) then return false end
    if w.tree and length > 0 then w.tree:add(octets.field, w.tvb(w.at, length)) end
    w.at = w.at + length
    return true
end

function steps.octets(w, octets, stop)
    return take(w, octets, octets.length or stop - w.at, stop)
end

function steps.extended(w, group, stop)
    local start, group_end = w.at, skip_extended(w.tvb, w.at, stop)
    for _, word in ipairs(group.words) do
        if w.at < group_end and not steps.word(w, word, stop) then return false end
    end
    w.last = octet(w.tvb, start)
    return take(w, group.beyond, group_end - w.at, stop)
end

function steps.digits(w, digits, stop)
    if w.odd and w.at == stop then return fail(w, faults.NO_DIGITS) end
    if w.tree then
        local range = w.tvb(w.at, stop - w.at)
        local text = w.at == stop and "" or range:bytes():tohex():gsub("(.)(.)", "%2%1")
        if w.odd then text = text:sub(1, -2) end
        w.tree:add(digits.field, range, text)
        remember(w, digits.name, text)
    end
    w.at = w.odd and stop - 1 or stop
    return not w.odd or steps.word(w, digits.filler, stop)
end

function steps.tagged(w, tagged, stop)
    while w.at < stop do
        local known = tagged.tags[octet(w.tvb, w.at)]
        if not known and not tagged.other then return fail(w, faults.UNKNOWN_SUBFIELD) end
        if not sequence(w, known and { tagged.identifier, known } or { tagged.other }, stop) then return false end
    end
    return true
end

function steps.repeated(w, group, stop)
    local outer, fits = w.tree, true
    while fits and w.at < stop do
        local start = w.at
        w.tree = outer and outer:add(group.field, w.tvb(start, stop - start))
        fits = sequence(w, group.body, stop)
        if outer then w.tree:set_len(w.at - start) end
    end
    w.tree = outer
    return fits
end

function steps.choice(w, choice, stop)
    if choice.ahead and not has(w, 1, stop) then return false end
    local value = extract(choice.ahead and octet(w.tvb, w.at) or w.last, choice.shift, choice.width)
    return sequence(w, choice.cases[value] or choice.otherwise, stop)
end

function steps.if_present(w, optional, stop)
    return w.at == stop or sequence(w, optional.body, stop)
end

function steps.sized(w, sized, stop)
    return has(w, w.length, stop) and exactly(w, sized.body, w.at + w.length)
end

-- What a switch only passes on is never malformed: if it does not fit, it is shown as octets.
function steps.attempt(w, attempt, stop)
    if not w.tree or w.at == stop then
        w.at = stop
        return true
    end
    local trial = { tvb = w.tvb, at = w.at, last = w.last, length = w.length, odd = w.odd }
    return sequence(w, exactly(trial, attempt.body, stop) and attempt.body or { attempt.otherwise }, stop)
end

local function walk(layout, tvb, at, stop, tree)
    local w = { tvb = tvb, at = at, tree = tree, seen = {} }
    exactly(w, layout, stop)
    return w
end

-- The framing, Q.2763 6.2 to 6.5.

local function acronyms()
    local names = {}
    for code, message in pairs(messages) do names[code] = message.acronym end
    return names
end

local header = {
    type = register(ProtoField.uint8("bisup.type", "Message type", base.HEX, acronyms())),
    length = register(ProtoField.uint16("bisup.length", "Message length", base.DEC)),
    compatibility = plain(ProtoField.none, "compatibility"),
    undecoded = plain(ProtoField.bytes, "undecoded"),
    unknown = register(ProtoField.none("bisup.parameter.unknown", "Unknown parameter")),
    code = register(ProtoField.uint8("bisup.parameter.code", "Name code", base.HEX)),
    extended_code = register(ProtoField.uint8("bisup.parameter.extended-code", "Second name code", base.HEX)),
    parameter_length = register(ProtoField.uint16("bisup.parameter.length", "Length", base.DEC)),
    parameter_compatibility = plain(ProtoField.none, "parameter.compatibility"),
    content = plain(ProtoField.bytes, "parameter.content"),
}
bisup.fields = registered

local malformed = ProtoExpert.new("bisup.malformed", "Malformed", expert.group.MALFORMED, expert.severity.ERROR)
local unknown = ProtoExpert.new("bisup.unknown", "Unknown code", expert.group.UNDECODED, expert.severity.WARN)
local unexpected = ProtoExpert.new("bisup.unexpected", "This message's table in Q.2763 does not list the parameter",
    expert.group.PROTOCOL, expert.severity.NOTE)
bisup.experts = { malformed, unknown, unexpected }

local function report(m, tree, fault, at)
    tree:add_proto_expert_info(malformed, string.format("At offset %d, %s", at, fault))
    m.malformed = true
end

local function undecoded(m, tree, at, stop)
    if at < stop then tree:add(header.undecoded, m.tvb(at, stop - at)) end
end

local function parameter_of(code)
    if bisup.prefs.code_1998 then
        if code == ENDPOINT_1998 then return parameters[ENDPOINT_1999] end
        if code == ENDPOINT_1999 then return nil end
    end
    return parameters[code]
end

-- In a summary, {key} is a value and {key?} its meaning.
local function summarize(template, seen)
    local text = template:gsub("{(.-)}", function(key) return seen[key] or "" end)
    return (text:gsub("[ /]+$", ""))
end

local function dissect_parameter(m, at, content, stop)
    local tvb, code = m.tvb, octet(m.tvb, at)
    local parameter = parameter_of(code)
    local tree = m.tree:add(parameter and parameter.field or header.unknown, tvb(at, stop - at))
    tree:add(header.code, tvb(at, 1))
    tree:add(header.parameter_length, tvb(at + 1, 2))
    local instructions = tree:add(header.parameter_compatibility, tvb(at + HEADER, content - at - HEADER))
    walk(parameter_compatibility, tvb, at + HEADER, content, instructions)
    if not parameter then
        tree:add_proto_expert_info(unknown, string.format("Unknown parameter 0x%02x", code))
        if code == NAME_EXTENSION and content < stop then tree:add(header.extended_code, tvb(content, 1)) end
        if content < stop then tree:add(header.content, tvb(content, stop - content)) end
        return
    end
    if m.type and not m.type.carries[parameter.code] then tree:add_proto_expert_info(unexpected) end
    local w = walk(parameter.layout, tvb, content, stop, tree)
    if w.fault then
        report(m, tree, w.fault, w.at)
        undecoded(m, tree, w.at, stop)
    elseif parameter.summary then
        m.summaries[#m.summaries + 1] = summarize(parameter.summary, w.seen)
        tree:append_text(" (" .. m.summaries[#m.summaries] .. ")")
    end
end

-- Returns where it stopped, then the fault and its offset if there was one.
local function dissect_body(m, stop)
    local tvb = m.tvb
    local at, count = skip_extended(tvb, HEADER, stop), 0
    if at > stop then return HEADER, statuses.BAD_COMPATIBILITY, HEADER end
    walk(message_compatibility, tvb, HEADER, at, m.tree:add(header.compatibility, tvb(HEADER, at - HEADER)))
    while at < stop do
        local after = stop - at > HEADER and at + HEADER + tvb(at + 1, 2):uint()
        if not after or after > stop then return at, statuses.PARAMETER_PAST_END, at end
        local content = skip_extended(tvb, at + HEADER, after)
        if content > after then return at, statuses.BAD_PARAMETER_COMPATIBILITY, at + HEADER end
        if count == MAX_PARAMETERS then return at, statuses.TOO_MANY_PARAMETERS, at end
        dissect_parameter(m, at, content, after)
        at, count = after, count + 1
    end
    return at
end

local function dissect_message(m, size)
    if size <= HEADER then return report(m, m.tree, statuses.TOO_SHORT, size) end
    m.tree:add(header.length, m.tvb(1, 2))
    local declared = HEADER + m.tvb(1, 2):uint()
    local reached, fault, at = dissect_body(m, math.min(declared, size))
    if declared > size then
        fault, at = statuses.LENGTH_PAST_END, 1
    elseif declared < size and not fault then
        fault, at = statuses.TRAILING_OCTETS, declared
    end
    if fault then report(m, m.tree, fault, at) end
    undecoded(m, m.tree, reached, size)
end

function bisup.dissector(tvb, pinfo, root)
    local size, name = tvb:len(), "Empty message"
    local m = { tvb = tvb, tree = root:add(bisup, tvb(0, size)), summaries = {} }
    if size > 0 then
        local item = m.tree:add(header.type, tvb(0, 1))
        m.type = messages[octet(tvb, 0)]
        name = m.type and m.type.acronym or string.format("Unknown message 0x%02x", octet(tvb, 0))
        if m.type then m.tree:append_text(", " .. label(m.type.name)) else item:add_proto_expert_info(unknown, name) end
    end
    dissect_message(m, size)
    if m.malformed then m.summaries[#m.summaries + 1] = "[Malformed]" end
    pinfo.cols.protocol:set("B-ISUP")
    -- The fence keeps this text if the frame holds another message.
    pinfo.cols.info:set(name .. " " .. table.concat(m.summaries, ", ") .. " ")
    pinfo.cols.info:fence()
    return size
end

DissectorTable.get("mtp3.service_indicator"):add(SERVICE_INDICATOR, bisup)
