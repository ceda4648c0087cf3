---@meta _

-- Players and entities. Once an object is removed, its methods give nil.

---The keys that a player holds.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@class luanti.PlayerControl
---@field up boolean
---@field down boolean
---@field left boolean
---@field right boolean
---@field jump boolean
---@field aux1 boolean
---@field sneak boolean
---@field dig boolean
---@field place boolean
---@field LMB boolean
---@field RMB boolean
---@field zoom boolean
---@field movement_x number
---@field movement_y number

---Factors on how a player moves, which are 1 by default.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@class luanti.PhysicsOverride
---@field speed? number
---@field speed_walk? number
---@field speed_climb? number
---@field speed_crouch? number
---@field speed_fast? number
---@field jump? number
---@field gravity? number
---@field liquid_fluidity? number
---@field liquid_fluidity_smooth? number
---@field liquid_sink? number
---@field acceleration_default? number
---@field acceleration_air? number
---@field acceleration_fast? number
---@field sneak? boolean
---@field sneak_glitch? boolean
---@field new_move? boolean

---Which of the engine's own elements a player sees.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@class luanti.HUDFlags
---@field hotbar? boolean
---@field healthbar? boolean
---@field crosshair? boolean
---@field wielditem? boolean
---@field breathbar? boolean
---@field minimap? boolean
---@field minimap_radar? boolean
---@field basic_debug? boolean
---@field chat? boolean

---The colours of a regular sky.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@class luanti.SkyColors
---@field day_sky? luanti.ColorSpec
---@field day_horizon? luanti.ColorSpec
---@field dawn_sky? luanti.ColorSpec
---@field dawn_horizon? luanti.ColorSpec
---@field night_sky? luanti.ColorSpec
---@field night_horizon? luanti.ColorSpec
---@field indoors? luanti.ColorSpec
---@field fog_sun_tint? luanti.ColorSpec
---@field fog_moon_tint? luanti.ColorSpec
---@field fog_tint_type? "custom"|"default"

---A player's sky.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@class luanti.Sky
---@field base_color? luanti.ColorSpec
---@field body_orbit_tilt? number
---@field type? "regular"|"skybox"|"plain"
---@field textures? string[]
---@field clouds? boolean
---@field auto_dim_skybox? boolean
---@field sky_color? luanti.SkyColors
---@field fog? { fog_distance?: number, fog_start?: number, fog_color?: luanti.ColorSpec }

---A player's moon.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@class luanti.Moon
---@field visible? boolean
---@field texture? string
---@field tonemap? string
---@field scale? number

---A player's sun.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@class luanti.Sun: luanti.Moon
---@field sunrise? string
---@field sunrise_visible? boolean

---A player's stars.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@class luanti.Stars
---@field visible? boolean
---@field day_opacity? number
---@field scale? number
---@field count? integer
---@field star_seed? integer
---@field star_color? luanti.ColorSpec

---A player's clouds.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@class luanti.Clouds
---@field density? number
---@field height? number
---@field thickness? number
---@field color? luanti.ColorSpec
---@field ambient? luanti.ColorSpec
---@field shadow? luanti.ColorSpec
---@field speed? { x?: number, y?: number, z?: number }

---The effects of light on a player's screen.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@class luanti.Lighting
---@field saturation? number
---@field shadows? { intensity?: number, tint?: luanti.ColorSpec, direction?: luanti.Position }
---@field exposure? { luminance_min?: number, luminance_max?: number, exposure_correction?: number, speed_dark_bright?: number, speed_bright_dark?: number, center_weight_power?: number }
---@field bloom? { intensity?: number, strength_factor?: number, radius?: number }
---@field volumetric_light? { strength?: number }

---A change to one property of a bone, over `interpolation` seconds.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@class luanti.BoneChange
---@field vec? luanti.Position
---@field interpolation? number
---@field absolute? boolean

---Changes to a bone. The rotation is in radians.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@class luanti.BoneOverride
---@field position? luanti.BoneChange
---@field rotation? luanti.BoneChange
---@field scale? luanti.BoneChange

---The label above an object.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@class luanti.Nametag
---@field text? string
---@field color? luanti.ColorSpec
---@field bgcolor? luanti.ColorSpec|false

---A player or an entity. A method that is meant for the other kind does nothing.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@class luanti.ObjectRef: userdata
local ObjectRef = {}

---Whether the object is still in the world.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return boolean
function ObjectRef:is_valid() end

---Whether it is a player.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return boolean
function ObjectRef:is_player() end

---An id that lasts, which for a player is the name.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return string
function ObjectRef:get_guid() end

---Where it is.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.Vector
function ObjectRef:get_pos() end

---Puts it somewhere at once.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param pos luanti.Position
function ObjectRef:set_pos(pos) end

---Shifts it.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param offset luanti.Position
function ObjectRef:add_pos(offset) end

---Moves an entity so that clients see it glide.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param pos luanti.Position
---@param continuous? boolean
function ObjectRef:move_to(pos, continuous) end

---Its velocity, in nodes a second.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.Vector
function ObjectRef:get_velocity() end

---Gives it a push.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param velocity luanti.Position
function ObjectRef:add_velocity(velocity) end

---Punches it, with all that follows.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param puncher? luanti.ObjectRef
---@param time_from_last_punch? number
---@param tool_capabilities? luanti.ToolCapabilities
---@param dir? luanti.Position
---@return integer wear
function ObjectRef:punch(puncher, time_from_last_punch, tool_capabilities, dir) end

---Acts as if somebody used the place key on it.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param clicker luanti.ObjectRef
function ObjectRef:right_click(clicker) end

---Its health.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return integer
function ObjectRef:get_hp() end

---Sets its health.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param hp string|number
---@param reason? luanti.HPChangeReason
function ObjectRef:set_hp(hp, reason) end

---A player's inventory. An entity gives nil.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.InvRef
function ObjectRef:get_inventory() end

---The list that holds the wielded item.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return string
function ObjectRef:get_wield_list() end

---The slot of the wielded item.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return integer
function ObjectRef:get_wield_index() end

---A copy of the wielded item.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.ItemStack
function ObjectRef:get_wielded_item() end

---Replaces the wielded item.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param item luanti.Item?
---@param skip_animation? boolean
---@return boolean ok
function ObjectRef:set_wielded_item(item, skip_animation) end

---What share of each kind of damage it takes, in percent.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return table<string, number>
function ObjectRef:get_armor_groups() end

---Replaces all of its armour groups.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param groups table<string, number>
function ObjectRef:set_armor_groups(groups) end

---Fixes it to another object. The position is in tenths of a node, and the rotation in degrees.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param parent luanti.ObjectRef
---@param bone? string
---@param position? luanti.Position
---@param rotation? luanti.Position
---@param forced_visible? boolean
function ObjectRef:set_attach(parent, bone, position, rotation, forced_visible) end

---What it is fixed to, or nothing.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.ObjectRef? parent
---@return string bone
---@return luanti.Vector position
---@return luanti.Vector rotation
---@return boolean forced_visible
function ObjectRef:get_attach() end

---The objects that are fixed to it.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.ObjectRef[]
function ObjectRef:get_children() end

---Frees it from its parent.
---[Manual](https://api.luanti.org/class-reference/#objectref)
function ObjectRef:set_detach() end

---Poses a bone, in degrees. From Luanti 5.9 on, use `set_bone_override`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param bone? string
---@param position? luanti.Position
---@param rotation? luanti.Position
function ObjectRef:set_bone_position(bone, position, rotation) end

---The pose of a bone, in degrees. From Luanti 5.9 on, use `get_bone_override`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param bone string
---@return luanti.Vector position
---@return luanti.Vector rotation
function ObjectRef:get_bone_position(bone) end

---Poses a bone, or with nil lets it go.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param bone string
---@param override? luanti.BoneOverride
function ObjectRef:set_bone_override(bone, override) end

---How a bone is posed.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param bone string
---@return luanti.BoneOverride
function ObjectRef:get_bone_override(bone) end

---How every bone is posed.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return table<string, luanti.BoneOverride>
function ObjectRef:get_bone_overrides() end

---Changes the properties that are given.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param properties luanti.ObjectProperties
function ObjectRef:set_properties(properties) end

---All of its properties.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.CurrentProperties
function ObjectRef:get_properties() end

---Limits which players are told of it, or with nil lifts the limit.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param names? table<string, true>
function ObjectRef:set_observers(names) end

---The players to whom it is limited, if it is.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return table<string, true>?
function ObjectRef:get_observers() end

---As `get_observers`, with the limits of its parents too.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return table<string, true>?
function ObjectRef:get_effective_observers() end

---Its label.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return { text: string, color: { r: integer, g: integer, b: integer, a: integer }, bgcolor: luanti.ColorSpec|false }
function ObjectRef:get_nametag_attributes() end

---Changes its label.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param attributes luanti.Nametag
function ObjectRef:set_nametag_attributes(attributes) end

---Plays the frames from `x` to `y` of its model.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param frames? luanti.Position2
---@param speed? number
---@param blend? number
---@param loop? boolean
function ObjectRef:set_animation(frames, speed, blend, loop) end

---What `set_animation` set.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.Position2 frames
---@return number speed
---@return number blend
---@return boolean loop
function ObjectRef:get_animation() end

---Changes the frames a second, without starting again.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param speed number
function ObjectRef:set_animation_frame_speed(speed) end

---Starts one track of its model.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param track string|integer
---@param animation? table
function ObjectRef:play_animation(track, animation) end

---Changes a track that is playing.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param track string|integer
---@param update { speed?: number }
function ObjectRef:update_animation(track, update) end

---Stops one track, or all.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param track? string|integer
function ObjectRef:stop_animation(track) end

---The tracks that are playing.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return table<string|integer, table>
function ObjectRef:get_animations() end

-- For entities.

---Takes it out of the world.
---[Manual](https://api.luanti.org/class-reference/#objectref)
function ObjectRef:remove() end

---Sets its velocity, in nodes a second.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param velocity luanti.Position
function ObjectRef:set_velocity(velocity) end

---Sets its acceleration.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param acceleration luanti.Position
function ObjectRef:set_acceleration(acceleration) end

---Its acceleration.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.Vector
function ObjectRef:get_acceleration() end

---Sets its pitch, yaw and roll, in radians.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param rotation luanti.Position
function ObjectRef:set_rotation(rotation) end

---Its pitch, yaw and roll, in radians.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.Vector
function ObjectRef:get_rotation() end

---Sets its heading in radians, and levels it.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param yaw number
function ObjectRef:set_yaw(yaw) end

---Its heading, in radians.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return number
function ObjectRef:get_yaw() end

---Appends a modifier to its textures.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param modifier string
function ObjectRef:set_texture_mod(modifier) end

---The modifier of its textures.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return string
function ObjectRef:get_texture_mod() end

---Plays a column of its sprite sheet.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param start_frame? luanti.Position2
---@param frame_count? integer
---@param frame_length? number
---@param select_x_by_camera? boolean
function ObjectRef:set_sprite(start_frame, frame_count, frame_length, select_x_by_camera) end

---Its table. A player gives nil.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.Entity
function ObjectRef:get_luaentity() end

---The name of its kind, which is `get_luaentity().name`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `get_luaentity().name`.
---@return string
function ObjectRef:get_entity_name() end

---The old name of `get_pos`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `get_pos`.
---@return luanti.Vector
function ObjectRef:getpos() end

---The old name of `set_pos`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `set_pos`.
---@param pos luanti.Position
function ObjectRef:setpos(pos) end

---The old name of `move_to`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `move_to`.
---@param pos luanti.Position
---@param continuous? boolean
function ObjectRef:moveto(pos, continuous) end

---The old name of `set_velocity`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `set_velocity`.
---@param velocity luanti.Position
function ObjectRef:setvelocity(velocity) end

---The old name of `get_velocity`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `get_velocity`.
---@return luanti.Vector
function ObjectRef:getvelocity() end

---The old name of `set_acceleration`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `set_acceleration`.
---@param acceleration luanti.Position
function ObjectRef:setacceleration(acceleration) end

---The old name of `get_acceleration`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `get_acceleration`.
---@return luanti.Vector
function ObjectRef:getacceleration() end

---The old name of `set_yaw`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `set_yaw`.
---@param yaw number
function ObjectRef:setyaw(yaw) end

---The old name of `get_yaw`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `get_yaw`.
---@return number
function ObjectRef:getyaw() end

---The old name of `set_texture_mod`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `set_texture_mod`.
---@param modifier string
function ObjectRef:settexturemod(modifier) end

---The old name of `set_sprite`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `set_sprite`.
---@param start_frame? luanti.Position2
---@param frame_count? integer
---@param frame_length? number
---@param select_x_by_camera? boolean
function ObjectRef:setsprite(start_frame, frame_count, frame_length, select_x_by_camera) end

-- For players.

---The player's name, which is empty for an entity.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return string
function ObjectRef:get_player_name() end

---The old name of `get_velocity`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `get_velocity`.
---@return luanti.Vector
function ObjectRef:get_player_velocity() end

---The old name of `add_velocity`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `add_velocity`.
---@param velocity luanti.Position
function ObjectRef:add_player_velocity(velocity) end

---Where the player looks, as a vector of length 1.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.Vector
function ObjectRef:get_look_dir() end

---The pitch of the view in radians, where down is positive.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return number
function ObjectRef:get_look_vertical() end

---The yaw of the view in radians, anticlockwise from +z.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return number
function ObjectRef:get_look_horizontal() end

---Sets the pitch of the view.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param radians number
function ObjectRef:set_look_vertical(radians) end

---Sets the yaw of the view.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param radians number
function ObjectRef:set_look_horizontal(radians) end

---`get_look_vertical` with the sign reversed.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `get_look_vertical`.
---@return number
function ObjectRef:get_look_pitch() end

---`get_look_horizontal`, but counted from +x.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `get_look_horizontal`.
---@return number
function ObjectRef:get_look_yaw() end

---The old name of `set_look_vertical`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `set_look_vertical`.
---@param radians number
function ObjectRef:set_look_pitch(radians) end

---The old name of `set_look_horizontal`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `set_look_horizontal`.
---@param radians number
function ObjectRef:set_look_yaw(radians) end

---How much air the player has left.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return integer
function ObjectRef:get_breath() end

---Sets how much air the player has left.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param breath number
function ObjectRef:set_breath(breath) end

---Overrides the field of view, or with 0 stops doing so.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param fov number
---@param is_multiplier? boolean
---@param transition_time? number
function ObjectRef:set_fov(fov, is_multiplier, transition_time) end

---What `set_fov` set.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return number fov
---@return boolean is_multiplier
---@return number transition_time
function ObjectRef:get_fov() end

---Stores a string, as `get_meta` now does.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `get_meta`.
---@param key string
---@param value string|number|nil
function ObjectRef:set_attribute(key, value) end

---Reads a string, as `get_meta` now does.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `get_meta`.
---@param key string
---@return string?
function ObjectRef:get_attribute(key) end

---The player's metadata.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.PlayerMetaRef
function ObjectRef:get_meta() end

---Sets the form that the inventory key opens.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param formspec string
function ObjectRef:set_inventory_formspec(formspec) end

---The form that the inventory key opens.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return string
function ObjectRef:get_inventory_formspec() end

---Sets what is put before each of the player's forms.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param formspec string
function ObjectRef:set_formspec_prepend(formspec) end

---What is put before each of the player's forms.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return string
function ObjectRef:get_formspec_prepend() end

---The keys that the player holds.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.PlayerControl
function ObjectRef:get_player_control() end

---The keys that the player holds, one bit each.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return integer
function ObjectRef:get_player_control_bits() end

---Changes the factors that are given.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param override luanti.PhysicsOverride
function ObjectRef:set_physics_override(override) end

---Every field of `luanti.PhysicsOverride`.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return table<string, any>
function ObjectRef:get_physics_override() end

---Adds an element to the screen.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param definition luanti.HUDDefinition
---@return integer id
function ObjectRef:hud_add(definition) end

---Removes an element.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param id integer
function ObjectRef:hud_remove(id) end

---Changes one field of an element.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param id integer
---@param field string
---@param value any
function ObjectRef:hud_change(id, field, value) end

---An element, if there is one of that id.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param id integer
---@return luanti.HUDDefinition?
function ObjectRef:hud_get(id) end

---Every element, by id.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return table<integer, luanti.HUDDefinition>
function ObjectRef:hud_get_all() end

---Shows or hides the engine's own elements.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param flags luanti.HUDFlags
function ObjectRef:hud_set_flags(flags) end

---Which of the engine's own elements are shown.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.HUDFlags
function ObjectRef:hud_get_flags() end

---Sets how many slots the hotbar has, up to 32.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param count integer
function ObjectRef:hud_set_hotbar_itemcount(count) end

---How many slots the hotbar has.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return integer
function ObjectRef:hud_get_hotbar_itemcount() end

---Sets the background of the hotbar.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param texture string
function ObjectRef:hud_set_hotbar_image(texture) end

---The background of the hotbar.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return string
function ObjectRef:hud_get_hotbar_image() end

---Sets the frame of the chosen slot.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param texture string
function ObjectRef:hud_set_hotbar_selected_image(texture) end

---The frame of the chosen slot.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return string
function ObjectRef:hud_get_hotbar_selected_image() end

---Sets the modes through which the minimap cycles, counted from 0.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param modes { type: "off"|"surface"|"radar"|"texture", label?: string, size?: number, texture?: string, scale?: number }[]
---@param selected integer
function ObjectRef:set_minimap_modes(modes, selected) end

---Changes the sky, or with nothing restores it.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param sky? luanti.Sky
---@overload fun(self: luanti.ObjectRef, base_color: luanti.ColorSpec, type: string, textures?: string[], clouds?: boolean)
function ObjectRef:set_sky(sky) end

---The sky. Without `as_table` it comes in an older form, as several values.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param as_table true
---@return luanti.Sky
---@overload fun(self: luanti.ObjectRef, as_table?: false): luanti.ColorSpec, string, string[], boolean
function ObjectRef:get_sky(as_table) end

---The `sky_color` that `get_sky(true)` has.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@deprecated Use `get_sky(true)`.
---@return luanti.SkyColors
function ObjectRef:get_sky_color() end

---Changes the sun, or with nothing restores it.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param sun? luanti.Sun
function ObjectRef:set_sun(sun) end

---The sun.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.Sun
function ObjectRef:get_sun() end

---Changes the moon, or with nothing restores it.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param moon? luanti.Moon
function ObjectRef:set_moon(moon) end

---The moon.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.Moon
function ObjectRef:get_moon() end

---Changes the stars, or with nothing restores them.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param stars? luanti.Stars
function ObjectRef:set_stars(stars) end

---The stars.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.Stars
function ObjectRef:get_stars() end

---Changes the clouds, or with nothing restores them.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param clouds? luanti.Clouds
function ObjectRef:set_clouds(clouds) end

---The clouds.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.Clouds
function ObjectRef:get_clouds() end

---Fixes the daylight between 0 and 1, or with nil lets it follow the time.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param ratio? number
function ObjectRef:override_day_night_ratio(ratio) end

---The fixed daylight, if it is fixed.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return number?
function ObjectRef:get_day_night_ratio() end

---Sets the frames that the client plays for its own player.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param idle? luanti.Position2
---@param walk? luanti.Position2
---@param dig? luanti.Position2
---@param walk_while_dig? luanti.Position2
---@param speed? number
function ObjectRef:set_local_animation(idle, walk, dig, walk_while_dig, speed) end

---What `set_local_animation` set.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.Position2 idle
---@return luanti.Position2 walk
---@return luanti.Position2 dig
---@return luanti.Position2 walk_while_dig
---@return number speed
function ObjectRef:get_local_animation() end

---Shifts the camera, in tenths of a node.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param first_person? luanti.Position
---@param third_person_back? luanti.Position
---@param third_person_front? luanti.Position
function ObjectRef:set_eye_offset(first_person, third_person_back, third_person_front) end

---What `set_eye_offset` set.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.Vector first_person
---@return luanti.Vector third_person_back
---@return luanti.Vector third_person_front
function ObjectRef:get_eye_offset() end

---Limits the views that the player may choose.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param camera? { mode?: "any"|"first"|"third"|"third_front" }
function ObjectRef:set_camera(camera) end

---What `set_camera` set.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return { mode: "any"|"first"|"third"|"third_front" }
function ObjectRef:get_camera() end

---Sends a loaded block to the player now.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param blockpos luanti.Position
---@return boolean sent
function ObjectRef:send_mapblock(blockpos) end

---Changes the effects of light, or with nothing restores them.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param lighting? luanti.Lighting
function ObjectRef:set_lighting(lighting) end

---The effects of light.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return luanti.Lighting
function ObjectRef:get_lighting() end

---Respawns the player, as the button of the death screen does.
---[Manual](https://api.luanti.org/class-reference/#objectref)
function ObjectRef:respawn() end

---Which of the engine's rules apply to the player.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@return { breathing: boolean, drowning: boolean, node_damage: boolean }
function ObjectRef:get_flags() end

---Turns the engine's rules on or off for the player.
---[Manual](https://api.luanti.org/class-reference/#objectref)
---@param flags { breathing?: boolean, drowning?: boolean, node_damage?: boolean }
function ObjectRef:set_flags(flags) end
